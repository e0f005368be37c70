// Times several libraries on the same calls, interleaved, so that a busy machine slows them alike.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

struct Entrant {
    std::string name;
    // Makes call number i. Returns its result, roughly if need be, or NaN for a failure.
    std::function<double(size_t)> call;
    // Calls that must not be made; empty when all are safe.
    std::vector<bool> skipped = {};
    // What went wrong in the skipped calls.
    std::vector<std::string> faults = {};
};

struct Result {
    std::string name;
    double seconds;  // per call made; NaN if none was
    std::vector<double> answers;
    std::vector<std::string> faults;
};

// CPU time of this thread.
double cpu_seconds();

// Cuts the calls into slices, runs every entrant on each slice in turn, and goes round until `budget`
// seconds are spent, three times at least. An entrant's time is the sum of its slices' minima.
std::vector<Result> race(const std::vector<Entrant>& entrants, size_t calls, double budget);

// Tries every call in a child process, and marks as skipped those that hang, crash, throw, print or give NaN.
Entrant screened(Entrant entrant, size_t calls);

// The most resident memory that call 0 adds to a new child process, in bytes.
double peak_bytes(const Entrant& entrant);

// The time of call 0 in a new child process: the least of several children.
double first_call_seconds(const Entrant& entrant);
