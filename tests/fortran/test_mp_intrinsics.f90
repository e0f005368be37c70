!> The intrinsics on MP numbers, against those on doubles at arguments where doubles are exact.
module test_mp_intrinsics
    use, intrinsic :: iso_fortran_env, only: dp => real64
    use checks
    use ibeta
    use ibeta_mp_model
    implicit none
    private
    public :: run_mp_intrinsics

contains

    subroutine run_mp_intrinsics()
        call mp_set_digits(30)
        call elemental_ones_match_doubles()
        call remainders_take_any_exponent()
        call the_model_describes_the_working_precision()
        call functions_have_their_intrinsic_names()
    end subroutine run_mp_intrinsics

    subroutine elemental_ones_match_doubles()
        real(dp), parameter :: values(*) = [-800004, -79996, -20, -12, -4, -3, 0, 1, 4, 5, 16, 79999]/8.0_dp
        type(mp_real) :: x, y, unset
        real(dp) :: a, b
        integer :: i, j
        do i = 1, size(values)
            a = values(i)
            x = a
            call check(aint(x) == aint(a) .and. anint(x) == anint(a), "aint and anint of "//mp_text(x))
            do j = 1, size(values)
                b = values(j)
                y = b
                call check(sign(x, y) == sign(a, b) .and. dim(x, y) == dim(a, b), "sign and dim of "//mp_text(x))
                call check(max(x, y, -x, 2*y) == max(a, b, -a, 2*b) .and. min(x, y, -x) == min(a, b, -a), "max and min")
                call check(((x < y) .eqv. (a < b)) .and. ((x >= b) .eqv. (a >= b)), "the order")
                if (y == 0) cycle
                call check(mod(x, y) == mod(a, b) .and. modulo(x, y) == modulo(a, b), "remainders of "//mp_text(x))
            end do
        end do
        call check(mp_failed(aint(unset)) .and. mp_failed(anint(unset)) .and. mp_failed(sign(x, unset)), "failures spread")
        call check(mp_failed(dim(unset, x)) .and. mp_failed(max(x, x, unset, y)), "through dim and max too")
    end subroutine elemental_ones_match_doubles

    subroutine remainders_take_any_exponent()
        type(mp_real) :: x, r
        ! 10**6 leaves 1 by 7, and 8000000003 leaves 5 by 6.
        x = "1e8000000003"
        call check(mod(x, mp_real(7)) == 5 .and. modulo(-x, mp_real(7)) == 2, "a huge dividend")
        call check(modulo(-1/x, mp_real(1)) == 1 .and. modulo(-1/x, mp_real(1), IBETA_ROUND_DOWN) < 1, "a tiny one")
        call check(aint(x) == x .and. anint(x) == x .and. anint(1/x) == 0, "whole parts at the extremes")
        r = mod(x, mp_real(0))
        call check_status(IBETA_ERROR_POLE, "divisor = 0")
        call check(mp_failed(r), "a remainder by zero")
    end subroutine remainders_take_any_exponent

    subroutine the_model_describes_the_working_precision()
        type(mp_real) :: x, one, many(2)
        one = 1
        many = one
        x = "-123456.789"
        call check(radix(x) == 10000 .and. digits(many) == 10 .and. precision(x) == 37, "the digits")
        call check(minexponent(x) == -maxexponent(x) .and. range(x) >= 2147483647, "the range")
        call check_text(mp_text(epsilon(many), 2), "1.0e-36")
        call check(one + epsilon(x) > 1 .and. one + epsilon(x)/2 == 1 .and. spacing(one) == epsilon(x), "epsilon")
        call check_text(mp_text(huge(x), 40), "9."//repeat("9", 39)//"e+8589934587")
        call check_text(mp_text(tiny(x), 1), "1e-8589934592")
        call check(exponent(x) == 2 .and. fraction(x) == mp_real("-0.00123456789"), "exponent and fraction")
        call check(scale(fraction(x), exponent(x)) == x .and. set_exponent(x, 3) == 10000*x, "scale")
        call check(rrspacing(x) == abs(x)/spacing(x) .and. spacing(0*x) == tiny(x), "spacings")
        call check(nearest(x, 1.0) - x == spacing(x) .and. x - nearest(x, -one) == spacing(x), "neighbours")
        call check(one - nearest(one, -1.0_dp) == epsilon(x)/10000, "the neighbour below a power")
        call check(nearest(0*x, one) == tiny(x) .and. nearest(tiny(x), -one) == 0, "neighbours at zero")
        call check(nearest(tiny(x), one) == tiny(x)*(1 + epsilon(x)), "the neighbour of the least")
        call check(mp_failed(nearest(huge(x), one)) .and. mp_failed(nearest(x, 0.0)), "no neighbour")
        call check(mp_failed(scale(x, huge(0))) .and. scale(tiny(x), -1) == 0, "scaling out of range")
    end subroutine the_model_describes_the_working_precision

    subroutine functions_have_their_intrinsic_names()
        real(dp), parameter :: a = 0.625_dp, b = -1.75_dp
        type(mp_real) :: x, y, orders(2)
        x = a
        y = b
        call check_text(mp_text(ibeta_pi()), "3.14159265358979323846264338328e+00")
        call check(ibeta_pi(IBETA_ROUND_UP) - ibeta_pi(IBETA_ROUND_DOWN) == epsilon(x), "pi's enclosure")
        call near([dble(sin(x)), dble(cos(x)), dble(tan(x))], [sin(a), cos(a), tan(a)])
        call near([dble(asin(x)), dble(acos(x)), dble(atan(x))], [asin(a), acos(a), atan(a)])
        call near([dble(sinh(x)), dble(cosh(x)), dble(tanh(x))], [sinh(a), cosh(a), tanh(a)])
        call near([dble(asinh(x)), dble(acosh(-y)), dble(atanh(x))], [asinh(a), acosh(-b), atanh(a)])
        call near([dble(atan2(x, y)), dble(atan(x, y))], [atan2(a, b), atan2(a, b)])
        call near([dble(log10(x)), dble(hypot(x, y))], [log10(a), hypot(a, b)])
        call near([dble(erf(x)), dble(erfc(x)), dble(erfc_scaled(x))], [erf(a), erfc(a), exp(a*a)*erfc(a)])
        call near([dble(bessel_j0(x)), dble(bessel_j1(x)), dble(bessel_jn(2, x))], [bessel_j0(a), bessel_j1(a), bessel_jn(2, a)])
        call near([dble(bessel_y0(x)), dble(bessel_y1(x)), dble(bessel_yn(2, x))], [bessel_y0(a), bessel_y1(a), bessel_yn(2, a)])
        orders = bessel_jn(1, 2, x)
        call check(orders(1) == bessel_j1(x) .and. orders(2) == bessel_jn(2, x), "a run of orders")
        call check(ibeta_sind(48*x) == 0.5 .and. ibeta_atan2d(x, -x) == 135, "degrees")
    contains
        subroutine near(ours, compilers)
            real(dp), intent(in) :: ours(:), compilers(:)
            call check(all(abs(ours - compilers) < 1e-14_dp), "a function is the intrinsic of its name")
        end subroutine near
    end subroutine functions_have_their_intrinsic_names
end module test_mp_intrinsics
