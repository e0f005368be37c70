// Calls made in a child process: those that may never return, and those that must find every cache empty.
#include <fcntl.h>
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <csignal>
#include <cstdio>
#include <map>
#include <system_error>

#include "race.hpp"

namespace {

void check(bool succeeded, const char* what) {
    if (!succeeded) throw std::system_error(errno, std::generic_category(), what);
}

// Zeroed memory that a child and its parent both see.
template <typename T>
class Shared {
public:
    explicit Shared(size_t count) : bytes_(count * sizeof(T)) {
        memory_ = mmap(nullptr, bytes_, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
        check(memory_ != MAP_FAILED, "mmap");
    }
    Shared(const Shared&) = delete;
    Shared& operator=(const Shared&) = delete;
    ~Shared() { munmap(memory_, bytes_); }
    volatile T& operator[](size_t i) { return static_cast<T*>(memory_)[i]; }

private:
    size_t bytes_;
    void* memory_;
};

// Returns the signal that ended the child, or 0.
int in_child(const std::function<void()>& work) {
    std::fflush(nullptr);
    const pid_t child = fork();
    check(child >= 0, "fork");
    if (child == 0) {
        try {
            work();
        } catch (...) {
            std::terminate();
        }
        _exit(0);
    }
    int status = 0;
    check(waitpid(child, &status, 0) == child, "waitpid");
    return WIFSIGNALED(status) ? WTERMSIG(status) : 0;
}

enum Outcome : char { untried, answered, not_a_number, threw, warned, hung, crashed };

Outcome try_call(const Entrant& entrant, size_t i) {
    const itimerval patience = {{0, 0}, {0, 100'000}};
    setitimer(ITIMER_PROF, &patience, nullptr);
    const off_t printed = lseek(STDOUT_FILENO, 0, SEEK_CUR);
    try {
        if (std::isnan(entrant.call(i))) return not_a_number;
    } catch (const std::exception&) {
        return threw;
    }
    std::fflush(stdout);
    return lseek(STDOUT_FILENO, 0, SEEK_CUR) == printed ? answered : warned;
}

}  // namespace

Entrant screened(Entrant entrant, size_t calls) {
    Shared<Outcome> outcomes(calls);
    std::FILE* const output = std::tmpfile();
    check(output != nullptr, "tmpfile");
    for (size_t next = 0; next < calls; ++next) {
        const int signal = in_child([&] {
            dup2(fileno(output), STDOUT_FILENO);
            dup2(fileno(output), STDERR_FILENO);
            for (size_t i = next; i < calls; ++i) outcomes[i] = try_call(entrant, i);
        });
        while (next < calls && outcomes[next] != untried) ++next;
        if (next < calls) outcomes[next] = signal == SIGPROF ? hung : crashed;
    }
    std::fclose(output);

    static const std::map<Outcome, std::string> verbs = {{not_a_number, "gives NaN"},
                                                         {threw, "throws"},
                                                         {warned, "warns"},
                                                         {hung, "runs past 0.1 s"},
                                                         {crashed, "crashes"}};
    std::map<Outcome, size_t> counts;
    for (size_t i = 0; i < calls; ++i) {
        const Outcome outcome = outcomes[i];
        entrant.skipped.push_back(outcome != answered);
        if (outcome != answered) ++counts[outcome];
    }
    for (const auto& [outcome, count] : counts)
        entrant.faults.push_back(verbs.at(outcome) + " on " + std::to_string(count));
    return entrant;
}

double peak_bytes(const Entrant& entrant) {
    const auto resident = [] {
        rusage usage;
        getrusage(RUSAGE_SELF, &usage);
        return 1024.0 * static_cast<double>(usage.ru_maxrss);
    };
    Shared<double> peak(1);
    peak[0] = NAN;
    // Or the child would reuse what earlier sections have freed.
    malloc_trim(0);
    in_child([&] {
        const double start = resident();
        if (!std::isnan(entrant.call(0))) peak[0] = resident() - start;
    });
    return peak[0];
}

double first_call_seconds(const Entrant& entrant) {
    constexpr size_t children = 5;
    Shared<double> times(children);
    double least = INFINITY;
    for (size_t i = 0; i < children; ++i) {
        times[i] = NAN;
        in_child([&] {
            cpu_seconds();  // pages the clock in
            const double start = cpu_seconds();
            if (!std::isnan(entrant.call(0))) times[i] = cpu_seconds() - start;
        });
        const double time = times[i];
        if (std::isnan(time)) return NAN;
        least = std::min(least, time);
    }
    return least;
}
