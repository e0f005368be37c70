module test_legacy
    use, intrinsic :: iso_fortran_env, only: int32, int64, real64
    use checks
    use ibeta
    implicit none
    private
    public :: run_legacy

    ! I(1/2; 2, 3) = 11/16.
    real(real64), parameter :: p = 2, q = 3, x = 0.5_real64, value = 0.6875_real64

contains

    subroutine run_legacy()
        call ibeta1_and_pbeta_take_either_integer()
        call ibeta2_matches_the_table_in_every_form()
        call five_arguments_write_no_more_than_fits()
        call ibeta3_takes_either_integer()
    end subroutine run_legacy

    subroutine ibeta1_and_pbeta_take_either_integer()
        real(real64) :: ans(4)
        integer(int32) :: ier32
        integer(int64) :: ier64
        ans = -1
        call ibeta1(p, q, x, 16_int32, ans(1))
        call ibeta1(p, q, x, 2_int64**32, ans(2))
        call pbeta(p, q, value, ans(3), ier32)
        call pbeta(p, q, value, ans(4), ier64)
        call check(all(same(ans, [value, value, x, x])) .and. ier32 == 0 .and. ier64 == 0, "IBETA1 and PBETA")

        call pbeta(p, q, 1.5_real64, ans(3), ier32)
        call pbeta(-p, q, value, ans(4), ier64)
        call check(all(same(ans(3:), x)) .and. ier32 == 1 .and. ier64 == 2, "a bad PBETA leaves PPOINT alone")
        call check_status(IBETA_ERROR_DOMAIN, "-2")
    end subroutine ibeta1_and_pbeta_take_either_integer

    subroutine ibeta2_matches_the_table_in_every_form()
        character(line_length), allocatable :: rows(:)
        character(line_length) :: text
        integer(int32), allocatable :: expected(:)
        integer(int32) :: n, narrow(300, 2)
        integer(int64) :: wide(300, 2)
        real(real64) :: a, b, t
        integer :: i, form
        call read_table("ibeta2.tsv", 9, rows)
        do i = 1, size(rows)
            text = field(rows(i), 2, alone=.false.)
            read (text, *) a, b, t, n
            expected = words_in(rows(i), 6)
            narrow = -7
            wide = -7
            call ibeta2(a, b, t, n, size(expected, kind=int32), narrow(:, 1))
            call ibeta2(a, b, t, n, narrow(:, 2))
            call ibeta2(a, b, t, int(n, int64), size(expected, kind=int64), wide(:, 1))
            call ibeta2(a, b, t, int(n, int64), wide(:, 2))
            do form = 1, 2
                call check(all(narrow(:size(expected), form) == expected) .and. all(narrow(size(expected) + 1:, form) == -7) &
                           .and. all(wide(:, form) == narrow(:, form)), "IBETA2 on "//rows(i)(:80))
            end do
        end do
    end subroutine ibeta2_matches_the_table_in_every_form

    subroutine five_arguments_write_no_more_than_fits()
        integer :: words(2, 6)
        words = -7
        call ibeta2(p, q, x, 70, words(1, :4))
        call check(ibeta_status() == IBETA_WARNING_DIGITS_LOST, "a short array loses digits")
        call check(all(words(1, :) == [1, 0, 6875, 0, -7, -7]) .and. all(words(2, :) == -7), "only the section is written")
    end subroutine five_arguments_write_no_more_than_fits

    subroutine ibeta3_takes_either_integer()
        integer(int32), parameter :: two(4) = [1_int32, 1_int32, 2_int32, 0_int32]
        integer(int32), parameter :: three(4) = [1_int32, 1_int32, 3_int32, 0_int32]
        integer(int32), parameter :: half(4) = [1_int32, 0_int32, 5000_int32, 0_int32]
        integer(int32) :: narrow(4)
        integer(int64) :: wide(4)
        narrow = -7
        wide = -7
        call ibeta3(two, three, half, 4_int32, narrow)
        call ibeta3(int(two, int64), int(three, int64), int(half, int64), 4_int64, wide)
        call check(all(narrow == [1, 0, 6875, 0]) .and. all(wide == narrow), "IBETA3")
    end subroutine ibeta3_takes_either_integer
end module test_legacy
