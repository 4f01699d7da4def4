#include "service/doctor.hpp"

#include "problem/catalogue.hpp"

namespace judge::service {

MachineStatus check_machine(const Settings& settings, Events& events, const std::stop_token& stop) {
    Engine engine(settings, events, stop);
    MachineStatus found{engine.sandbox.isolation(), sandbox::probe_all_levels(),
                        engine.toolchain.languages().all()};
    found.statuses.resize(found.languages.size());
    parallel_for(found.languages.size(), engine.jobs, [&](std::size_t i) {
        found.statuses[i] = engine.toolchain.status(engine.toolchain.languages().all()[i]);
    });
    found.cache = engine.toolchain.cache().status();
    found.kits = problem::Catalogue(settings.kit).kits();
    return found;
}

}  // namespace judge::service
