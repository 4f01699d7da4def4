judge_share(judge.1.in manual/judge.1.in)
judge_share(commands.md.in manual/commands.md.in)

# The manual page comes from the same descriptions as the help, so it is written when installing.
install(CODE "
  execute_process(COMMAND \"$<TARGET_FILE:judge>\" manual OUTPUT_FILE \"${CMAKE_CURRENT_BINARY_DIR}/judge.1\"
                  COMMAND_ERROR_IS_FATAL ANY)")
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/judge.1 DESTINATION share/man/man1)
install(FILES completion/judge.bash DESTINATION share/bash-completion/completions RENAME judge)
# zsh looks in the first below /usr/local, and Debian's zsh in the second below /usr.
install(FILES completion/_judge DESTINATION share/zsh/site-functions)
install(FILES completion/_judge DESTINATION share/zsh/vendor-completions)
install(PROGRAMS ../scripts/judge-slurm DESTINATION bin)
install(FILES ../README.md ../LICENSE DESTINATION share/doc/judge)
install(FILES ../LICENSE DESTINATION share/doc/judge RENAME copyright)
install(DIRECTORY ../docs ../examples DESTINATION share/doc/judge)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The judge authors")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "practise, grade and write programming exercises")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Judges submissions in seven languages in a sandbox that needs no root, and shows
the smallest input on which a wrong one fails. Grades a class from the course
site's download. Comes with thirteen problems on Huffman codes.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# The references are C++, and a jury in C++ is built on nlohmann/json.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "g++ (>= 4:11), nlohmann-json3-dev")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS python3)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "default-jdk-headless, nodejs, rustc, golang-go, slurm-client")
include(CPack)
