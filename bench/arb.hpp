// Arb as a peer: its precision is raised until its ball is narrow enough.
#pragma once

#include <cmath>
#include <vector>

#include "flint.hpp"

inline long bits_for(int digits) { return std::lround(std::ceil(digits * std::log2(10.0))); }

class Balls {
public:
    explicit Balls(size_t count) : count_(static_cast<long>(count)), balls_(_arb_vec_init(count_)) {}
    Balls(const Balls&) = delete;
    Balls& operator=(const Balls&) = delete;
    ~Balls() { _arb_vec_clear(balls_, count_); }
    arb_ptr operator[](size_t i) const { return balls_ + i; }

private:
    long count_;
    arb_ptr balls_;
};

// Remembers the precision that each call needed. A race keeps its fastest round, so Arb pays only
// for the attempt that succeeds.
class Precisions {
public:
    Precisions(int digits, size_t calls) : bits_(bits_for(digits)), guards_(calls, 8) {}

    // Runs evaluate(prec) until `result` holds the digits. False if no sane precision gives them.
    template <typename Evaluate>
    bool narrow(size_t call, arb_srcptr result, Evaluate evaluate) {
        for (long& guard = guards_[call]; guard < 8 * bits_ + 4096; guard *= 2) {
            evaluate(bits_ + guard);
            if (arb_rel_accuracy_bits(result) >= bits_) return true;
        }
        return false;
    }

private:
    long bits_;
    std::vector<long> guards_;
};
