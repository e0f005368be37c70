!> Assertions, and the reading of the oracle's tables.
module checks
    use, intrinsic :: iso_fortran_env, only: int32, int64, real64
    use ibeta, only: ibeta_message, ibeta_status
    implicit none
    private
    public :: check, check_text, check_status, finish, same, is_nan, read_table, field, words_in

    integer, parameter, public :: line_length = 5000
    character, parameter :: tab = achar(9)
    integer :: passed = 0, failed = 0

contains

    subroutine check(holds, claim)
        logical, intent(in) :: holds
        character(*), intent(in) :: claim
        if (holds) then
            passed = passed + 1
        else
            failed = failed + 1
            print "(2a)", "FAILED: ", trim(claim)
        end if
    end subroutine check

    subroutine check_text(text, expected)
        character(*), intent(in) :: text, expected
        call check(text == expected .and. len(text) == len(expected), "'"//text//"' should be '"//expected//"'")
    end subroutine check_text

    subroutine check_status(status, part_of_message)
        integer, intent(in) :: status
        character(*), intent(in) :: part_of_message
        character(:), allocatable :: message
        message = ibeta_message()
        call check(ibeta_status() == status, "the status that goes with '"//part_of_message//"': "//message)
        call check(index(message, part_of_message) > 0, "'"//message//"' should mention '"//part_of_message//"'")
    end subroutine check_status

    subroutine finish()
        print "(i0, a, i0, a)", passed, " checks passed, ", failed, " failed"
        if (failed > 0) error stop 1
    end subroutine finish

    !> Bit for bit.
    elemental logical function same(x, y)
        real(real64), intent(in) :: x, y
        same = transfer(x, 0_int64) == transfer(y, 0_int64)
    end function same

    elemental logical function is_nan(x)
        real(real64), intent(in) :: x
        is_nan = ibclr(transfer(x, 0_int64), 63) > ishft(2047_int64, 52)
    end function is_nan

    !> Every stride-th row of a table in tests/vectors.
    subroutine read_table(name, stride, rows)
        character(*), intent(in) :: name
        integer, intent(in) :: stride
        character(line_length), allocatable, intent(out) :: rows(:)
        integer :: unit, status, lines, i
        open (newunit=unit, file="tests/vectors/"//name, status="old", action="read")
        lines = -1
        do
            read (unit, "(a)", iostat=status)
            if (status /= 0) exit
            lines = lines + 1
        end do
        rewind (unit)
        read (unit, "(a)")
        allocate (rows((lines + stride - 1)/stride))
        do i = 0, lines - 1
            read (unit, "(a)") rows(i/stride + 1)
        end do
        close (unit)
        call check(size(rows) >= 50, name//" has rows")
    end subroutine read_table

    !> The row from its nth column on, with blanks for tabs; or, if alone is true, that column only.
    pure function field(row, n, alone) result(text)
        character(*), intent(in) :: row
        integer, intent(in) :: n
        logical, intent(in) :: alone
        character(len(row)) :: text
        integer :: i
        text = row
        do i = 2, n
            text = text(index(text, tab) + 1:)
        end do
        if (alone .and. index(text, tab) > 0) text(index(text, tab):) = ""
        do i = 1, len_trim(text)
            if (text(i:i) == tab) text(i:i) = " "
        end do
    end function field

    !> The MP number in the nth column.
    function words_in(row, n) result(words)
        character(*), intent(in) :: row
        integer, intent(in) :: n
        integer(int32), allocatable :: words(:)
        character(len(row)) :: text
        integer :: i
        text = field(row, n, alone=.true.)
        allocate (words(1 + count([(text(i:i) == " ", i=1, len_trim(text))])))
        read (text, *) words
    end function words_in
end module checks
