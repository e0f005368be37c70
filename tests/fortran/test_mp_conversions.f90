module test_mp_conversions
    use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
    use checks
    use ibeta
    implicit none
    private
    public :: run_mp_conversions

contains

    subroutine run_mp_conversions()
        call check(mp_digits() == 50, "the precision starts at 50 digits")
        call precision_is_chosen_and_checked()
        call mp_set_digits(30)
        call integers_go_both_ways()
        call integers_round_as_the_intrinsics_do()
        call reals_go_both_ways()
        call text_goes_both_ways()
        call legacy_arrays_go_both_ways()
    end subroutine run_mp_conversions

    subroutine precision_is_chosen_and_checked()
        type(mp_real) :: long
        integer :: digits
        do digits = 2, 9
            call mp_set_digits(digits)
            call check_text(mp_text(mp_real("4/3")), "1."//repeat("3", digits - 1)//"e+00")
        end do
        call mp_set_digits(IBETA_MAX_DIGITS)
        long = "4/3"
        call check_text(mp_text(long), "1."//repeat("3", IBETA_MAX_DIGITS - 1)//"e+00")
        call mp_set_digits(5)
        call check_text(mp_text(long, 15), "1.33333333333333e+00")
        call check_text(mp_text(mp_real(long), 15), "1.33333333000000e+00")
        call check_text(mp_text(mp_real(long, IBETA_ROUND_UP), 15), "1.33333334000000e+00")
        call mp_set_digits(0)
        call check_status(IBETA_ERROR_LIMIT, "digits = 0")
        call mp_set_digits(IBETA_MAX_DIGITS + 1)
        call check(ibeta_status() == IBETA_ERROR_LIMIT .and. mp_digits() == 5, "a refused precision changes nothing")
    end subroutine precision_is_chosen_and_checked

    subroutine integers_go_both_ways()
        type(mp_real) :: x
        integer(int32) :: narrow
        integer(int64) :: wide
        x = huge(wide)
        call check_text(mp_text(x, 19), "9.223372036854775807e+18")
        wide = x
        call check(wide == huge(wide), "the largest 64-bit integer")
        narrow = x
        call check_status(IBETA_ERROR_OVERFLOW, "9223372036854775807")
        call check(narrow == -huge(narrow), "an integer that does not fit")
        x = "1e30"
        wide = x
        call check(ibeta_status() >= IBETA_FIRST_ERROR .and. wide == -huge(wide), "a number past 64 bits")
        x = -huge(narrow)
        narrow = x - 0.75
        call check(ibeta_status() == IBETA_OK .and. narrow == -huge(narrow), "assignment truncates")
    end subroutine integers_go_both_ways

    subroutine integers_round_as_the_intrinsics_do()
        real(real64), parameter :: values(*) = [-250001, -20, -12, -5, -4, -3, 0, 3, 4, 5, 12, 20, 80004]/8.0_real64
        type(mp_real) :: x(size(values))
        x = values
        call check(all(int(x) == int(values)), "int")
        call check(all(nint(x) == nint(values)), "nint")
        call check(all(floor(x) == floor(values)), "floor")
        call check(all(ceiling(x) == ceiling(values)), "ceiling")
    end subroutine integers_round_as_the_intrinsics_do

    subroutine reals_go_both_ways()
        type(mp_real) :: x
        real(real32) :: single
        real(real64) :: double
        x = 0.1_real64
        call check_text(mp_text(x), "1.00000000000000005551115123126e-01")
        double = x
        call check(same(double, 0.1_real64), "a double returns")
        x = 0.1_real32
        call check_text(mp_text(x), "1.00000001490116119384765625000e-01")
        x = "0.1"
        call check(same(dble(x, IBETA_ROUND_DOWN), nearest(0.1_real64, -1.0)), "a tenth, rounded down")

        ! A hair above 1 + 2**-24, which is a double and is halfway between two singles.
        x = "1.00000005960464477539062500001"
        single = x
        call check(same(real(single, real64), 1 + 2.0_real64**(-23)), "a single is rounded once")
        call check(same(real(real(mp_real(3)), real64), 3.0_real64), "real")

        x = transfer(-1_int64, double)
        call check(mp_failed(x), "NaN is refused")
        call check(is_nan(dble(x)), "a failed number is NaN as a double")
    end subroutine reals_go_both_ways

    subroutine text_goes_both_ways()
        type(mp_real) :: x
        character(60) :: long
        character(10) :: short
        character(4) :: too_short
        x = " -2/3 "
        long = x
        call check_text(trim(long), "-6."//repeat("6", 28)//"7e-01")
        short = x
        call check_text(short, "-6.667e-01")
        too_short = x
        call check_status(IBETA_ERROR_BUFFER, "4 characters")
        call check_text(too_short, "****")
        call check_text(mp_text(x, 3, IBETA_ROUND_ZERO), "-6.66e-01")
        call check_text(mp_text(x, -1), "")
        call check_status(IBETA_ERROR_LIMIT, "-1")
        x = "1,5"
        call check_status(IBETA_ERROR_TEXT, "1,5")
        call check_text(mp_text(x), "NaN")
    end subroutine text_goes_both_ways

    subroutine legacy_arrays_go_both_ways()
        type(mp_real) :: x
        integer(int32) :: narrow(4)
        integer(int64) :: wide(22)
        integer :: i
        x = "-2/3"
        narrow = 0
        call mp_to_array(x, narrow)
        call check(all(narrow == [-1, 0, 6666, 6667]), "to a short array")
        call mp_to_array(x, narrow, IBETA_ROUND_UP)
        call check(all(narrow == [-1, 0, 6666, 6666]), "to a short array, rounded up")
        call check_text(mp_text(mp_from_array(narrow), 10), "-6.666666600e-01")

        x = mp_from_array([1_int64, 7_int64, (int(i, int64), i=0, 19)])
        wide = -7
        call mp_to_array(x, wide)
        call check(all(wide == [1, 6, (i, i=1, 19), 0]), "a long array keeps every digit, and is normalized")

        wide(3) = 2_int64**32 + 1
        x = mp_from_array(wide)
        call check_status(IBETA_ERROR_WORDS, "word 3 = 4294967297")
        call mp_to_array(x, narrow)
        call check(all(narrow == [IBETA_MP_INVALID, 0, 0, 0]), "a failed number as an array")
        wide(1) = 0
        call check(mp_from_array(wide) == 0, "after a zero sign anything goes")
        call check(mp_failed(mp_from_array([1, 1, 10000])), "a digit out of range")
        call check(mp_failed(mp_from_array([1, 1])), "an array that is too short")
    end subroutine legacy_arrays_go_both_ways
end module test_mp_conversions
