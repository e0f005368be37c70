!> Operands and conversions of the rarer kinds.
module test_mp_kinds
    use, intrinsic :: iso_fortran_env, only: int8, int16, int64, real128
    use checks
    use ibeta, only: IBETA_ERROR_DOMAIN, IBETA_ERROR_OVERFLOW, mp_failed, mp_set_digits, mp_text
    implicit none
    private
    public :: run_mp_kinds

contains

    subroutine run_mp_kinds()
        call mp_set_digits(60)
        call integers_of_every_width()
        call reals_of_128_bits()
        call reals_of_80_bits()
    end subroutine run_mp_kinds

    subroutine integers_of_every_width()
        use ibeta
        integer, parameter :: int128 = selected_int_kind(38)
        integer(int8) :: byte
        integer(int16) :: short
        integer(int64) :: long
        integer(int128) :: wide, back
        type(mp_real) :: x
        x = 5_int8
        call check(x - 2_int8 == 3_int16 .and. 2_int16**x == 32_int128 .and. 10_int128/x < 3_int8, "operands")
        short = x*(-6000)
        byte = x*25.5
        call check(short == -30000 .and. byte == 127, "short integers")
        byte = x*26
        call check_status(IBETA_ERROR_OVERFLOW, "130 does not fit in an integer of 8 bits")
        long = -huge(long)
        call check_text(mp_text(x*0 + (long - 1), 19), "-9.223372036854775808e+18")
        wide = huge(wide)
        x = wide
        call check_text(mp_text(x, 39), "1.70141183460469231731687303715884105727e+38")
        back = x + 0.5
        call check(back == wide, "the greatest integer")
        back = -x - 1
        call check(back + 1 == -wide .and. mp_real(back) == -x - 1, "the least integer")
        back = x + 1
        call check_status(IBETA_ERROR_OVERFLOW, "128 bits")
        call check(back == -wide, "an integer that does not fit")
    end subroutine integers_of_every_width

    subroutine reals_of_128_bits()
        use ibeta
        real(real128), parameter :: one = 1, ulp = epsilon(one), least = tiny(one)
        real(real128), parameter :: values(*) = [one/3, -huge(one), least, 0*one, 1 + ulp]
        real(real128) :: y
        type(mp_real) :: x
        integer :: i
        call check_text(mp_text(mp_real(0.1_real128), 40), "1.000000000000000000000000000000000048148e-01")
        do i = 1, size(values)
            x = values(i)
            y = x
            call check(y >= values(i) .and. y <= values(i), "a real of 128 bits returns: "//mp_text(x))
        end do
        call mp_set_digits(130)
        x = ulp
        y = 1 + x/2
        call check(y - x*0 == one, "a tie goes down to even")
        y = 1 + 3*x/2
        call check(y - 2*x == 1, "a tie goes up to even")
        y = 1 + x/2 + mp_real("1e-125")
        call check(y - x == 1, "a hair above a tie")
        y = x*least*2.6
        call check(abs(y/(x*least) - 3) < 1e-30, "a subnormal")
        y = x*least*0.4
        call check(y == 0*x, "below the subnormals")
        y = mp_real("-1e5000")
        call check(y < -huge(y), "past the greatest")
        x = x + y
        call check_status(IBETA_ERROR_DOMAIN, "infinity")
        call check(mp_failed(x), "an infinite operand")
    end subroutine reals_of_128_bits

    ! Without `use ibeta`, this compiles where the kind is the 128-bit one too.
    subroutine reals_of_80_bits()
        use ibeta_mp_real80
        integer, parameter :: extended = selected_real_kind(18)
        real(extended), parameter :: one = 1, third = one/3
        real(extended) :: y
        type(mp_real) :: x
        call mp_set_digits(130)
        x = one
        y = x/(3*one)
        call check(y >= third .and. y <= third, "a third")
        call check(mp_real(third) == third .and. x + epsilon(one) > one .and. third < x, "operands")
        y = x + epsilon(one)/2
        call check(y == x, "a tie")
    end subroutine reals_of_80_bits
end module test_mp_kinds
