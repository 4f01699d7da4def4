#pragma once

// What `run` and `stress` share: the submission, the feedback on it, and the result.

#include <chrono>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "judging/judging.hpp"
#include "service/events.hpp"

namespace judge::service {

struct SubmissionFile {
    std::filesystem::path path;             // a source file, or a folder of them
    std::optional<std::string> language;    // without it, by the file's extension
    std::optional<toolchain::Style> style;  // without it, the one that passes the samples
    toolchain::BuildMode mode = toolchain::BuildMode::normal;
};

/// How much a learner wants to be told.
struct Feedback {
    judging::Detail detail = judging::Detail::failures;
    bool shrinks = true;  // whether a smaller failing input is looked for, and a slow program timed
    std::optional<std::chrono::seconds> shrinking_time;  // in place of the usual limit
    std::optional<int> drawing_width;                    // in columns; without it nothing is drawn
};

struct JudgedSubmission {
    problem::Problem problem;
    judging::Result result;
    std::string drawing;             // the jury's, of the counterexample; safe to print, and may be empty
    std::vector<std::string> notes;  // about the problem, not the submission
};

/// Throws InputError.
judging::Submission read_submission(const SubmissionFile& file, const toolchain::LanguageTable& languages);

/// Options that send the build and each case to `events`, and throw Cancelled once `stop` is requested.
judging::Options reporting_options(std::string activity, Events& events, const std::stop_token& stop);

/// Sends the verdict, diagnoses a failure, and sends the findings.
JudgedSubmission give_feedback(problem::CaseSet& cases, judging::Judgement judgement,
                               const Feedback& feedback, std::size_t jobs, Events& events,
                               const std::stop_token& stop);

}  // namespace judge::service
