module test_mp_arithmetic
    use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
    use checks
    use ibeta
    implicit none
    private
    public :: run_mp_arithmetic

contains

    subroutine run_mp_arithmetic()
        call mp_set_digits(40)
        call operators_give_known_digits()
        call operands_may_be_of_any_kind()
        call comparisons_order()
        call mixed_operands_are_exact()
        call arrays_work_element_by_element()
        call a_failure_keeps_its_cause()
    end subroutine run_mp_arithmetic

    subroutine operators_give_known_digits()
        type(mp_real) :: a, b
        a = "2.5"
        b = "7.25"
        call check_text(mp_text(a + b, 4), "9.750e+00")
        call check_text(mp_text(a - b, 4), "-4.750e+00")
        call check_text(mp_text(a*b, 6), "1.81250e+01")
        call check_text(mp_text(a/b), "3.448275862068965517241379310344827586207e-01")
        call check_text(mp_text(a**b), "7.674764585467135060533236722771349110571e+02")
        call check_text(mp_text((-a)**(-3), 3), "-6.40e-02")
        call check(abs(-a) == +a .and. abs(a) == a .and. -a < 0, "signs")
        call check(max(a, b) == b .and. max(b, a) == b .and. min(a, b) == a .and. min(b, a) == a, "max and min")
        a = a*a + a
        call check_text(mp_text(a, 3), "8.75e+00")
    end subroutine operators_give_known_digits

    subroutine operands_may_be_of_any_kind()
        integer(int32), parameter :: i = 2
        integer(int64), parameter :: k = 2
        real(real32), parameter :: s = 2
        real(real64), parameter :: d = 2
        type(mp_real) :: x
        x = 5
        call expect(7.0, dble(x + i), dble(x + k), dble(x + s), dble(x + d))
        call expect(7.0, dble(i + x), dble(k + x), dble(s + x), dble(d + x))
        call expect(3.0, dble(x - i), dble(x - k), dble(x - s), dble(x - d))
        call expect(-3.0, dble(i - x), dble(k - x), dble(s - x), dble(d - x))
        call expect(10.0, dble(x*i), dble(x*k), dble(x*s), dble(x*d))
        call expect(10.0, dble(i*x), dble(k*x), dble(s*x), dble(d*x))
        call expect(2.5, dble(x/i), dble(x/k), dble(x/s), dble(x/d))
        call expect(4.0, dble(i/x*10), dble(k/x*10), dble(s/x*10), dble(d/x*10))
        call expect(25.0, dble(x**i), dble(x**k), dble(x**s), dble(x**d))
        call expect(32.0, dble(i**x), dble(k**x), dble(s**x), dble(d**x))
        call check(x > i .and. x > k .and. x > s .and. x > d .and. i < x .and. k < x .and. s < x .and. d < x, "5 > 2")
    contains
        subroutine expect(value, a, b, c, e)
            real, intent(in) :: value
            real(real64), intent(in) :: a, b, c, e
            call check(all(same([a, b, c, e], real(value, real64))), "mixed operands give "//mp_text(mp_real(value), 3))
        end subroutine expect
    end subroutine operands_may_be_of_any_kind

    subroutine comparisons_order()
        integer, parameter :: n(3) = [1, 2, 3]
        type(mp_real) :: x(3), two
        x = n
        two = 2
        call check(all((x == two) .eqv. (n == 2)) .and. all((x /= two) .eqv. (n /= 2)), "== and /=")
        call check(all((x < two) .eqv. (n < 2)) .and. all((x <= two) .eqv. (n <= 2)), "< and <=")
        call check(all((x > two) .eqv. (n > 2)) .and. all((x >= two) .eqv. (n >= 2)), "> and >=")
        x(1) = two/3
        x(2) = x(1) + mp_real("1e-39")
        call check(x(1) == two/3 .and. x(1) < x(2) .and. -x(1) > -x(2), "numbers that differ only at the end")
    end subroutine comparisons_order

    subroutine mixed_operands_are_exact()
        real(real64), parameter :: extremes(*) = [nearest(2*tiny(1.0_real64), -1.0), huge(1.0_real64), 0.1_real64]
        type(mp_real) :: long(size(extremes)), tenth
        call mp_set_digits(800)
        long = extremes
        call mp_set_digits(1)
        tenth = "0.1"
        call check(all(long == extremes), "every digit of a double counts")
        call check_text(mp_text(0.1_real64 - tenth, 2), "5.6e-18")
        call check(huge(0_int64) - mp_from_array([1, 5, 922, 3372, 368, 5477, 5800]) == 7, "every digit of an integer counts")
        call mp_set_digits(40)
    end subroutine mixed_operands_are_exact

    subroutine arrays_work_element_by_element()
        type(mp_real) :: x(3), y(3)
        x = [character(4) :: "1", "1/4", "9"]
        y = sqrt(x)
        y = y*2
        call check(all(y == [2, 1, 6]), "elemental functions and operators")
    end subroutine arrays_work_element_by_element

    subroutine a_failure_keeps_its_cause()
        type(mp_real) :: one, bad, unset, r
        one = 1
        bad = one/0
        call check(mp_failed(bad) .and. .not. mp_failed(one), "division by zero fails")
        r = sqrt(one + 3)*abs(-bad) + 1
        call check_status(IBETA_ERROR_POLE, "divisor")
        call check(mp_failed(r), "a failure spreads")
        call check(mp_failed(max(one, bad)) .and. mp_failed(max(bad, one)), "max keeps a failure")
        call check(.not. any([bad == bad, bad < one, bad <= one, bad > one, one >= bad]) .and. bad /= bad, "it has no order")
        r = one + unset
        call check_status(IBETA_ERROR_WORDS, "before it is assigned")
        call check(mp_failed(r), "an unassigned operand fails")
        bad = 2
        call check(.not. mp_failed(bad + 1), "assignment mends a failed variable")
    end subroutine a_failure_keeps_its_cause
end module test_mp_arithmetic
