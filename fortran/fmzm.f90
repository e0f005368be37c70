! Generated from fortran/fmzm/ by `make fortran-module`. Do not edit.
!
! The modules fmzm and fmvals, for programs that were written for D. M. Smith's FM package.
! Compile ibeta.f90 and then this file with your program's options, and link with -libeta.
! Use only those two modules. The manual is docs/fm.md.
! SPDX-License-Identifier: MIT OR Apache-2.0

!> FM's types and its settings.
module fmvals
    use, intrinsic :: iso_c_binding, only: c_double, c_int32_t
    use ibeta_integer_type, only: mp_integer
    implicit none
    public
    private :: c_double, c_int32_t, mp_integer

    !> Programs look at mp(1), the sign; mp(2), the exponent in FM's base; and mp(3), which is 0 only for zero.
    !> From mp(4) on lies the library's MP array, and mp(3) counts its digit words.
    type :: multi
        integer(c_int32_t), allocatable :: mp(:)
    end type multi

    type :: fm
        type(multi) :: mfm
    end type fm

    type :: im
        type(mp_integer) :: mim
    end type im

    type :: zm
        type(multi) :: mzm(2)
    end type zm

    real(c_double) :: mbase = 1e7_c_double
    integer :: ndig = 9, kround = 1, krad = 1
    integer :: kw = 6, kswide = 80, jform1 = 1, jform2 = 50, jformz = 1, jprntz = 1, keswch = 1
    character :: cmchar = "M"
    integer :: kflag = 0, kwarn = 1

    ! Facts about the base and the range. Changing them changes nothing.
    real :: alogmt = 7, alogmb = log(1e7), alogm2 = log(1e7)/log(2.0)
    real(c_double) :: dlogmb = log(1e7_c_double), dlogtn = log(10.0_c_double), dlogtw = log(2.0_c_double)
    real(c_double) :: dppi = acos(-1.0_c_double), dpeps = epsilon(0.0_c_double), dpmax = huge(0.0_c_double)/5
    real(c_double) :: mxexp = 58455923, mxexp2 = 117496405, mexpov = 118671369, mexpun = -118671369, munkno = 119858082
    real(c_double) :: maxint = 9007199254740991.0_c_double, mxbase = 94906265
    real :: runkno = -1.01*(3.4028235e38/5), spmax = 3.4028235e38/5
    integer :: intmax = huge(0), iunkno = -117496405, ngrd21 = 2, ngrd22 = 3, ngrd52 = 3

    !> Routines that work on FM's digits themselves do so only for exponents up to this size: here, for none.
    real(c_double) :: mexpab = -1

    ! For tracing, which there is none of. A positive NCALL also silences errors.
    integer :: ntrace = 0, lvltrc = 1, kdebug = 0, ncall = 0
    character(9) :: namest(0:50) = "MAIN"
end module fmvals

!> The inside of type(multi): its special values, its order, and rounding at a decimal place.
module ibeta_fm_numbers
    use, intrinsic :: iso_c_binding, only: c_int, c_int32_t, c_int64_t
    use ibeta_constants, only: IBETA_MP_INVALID
    use fmvals, only: multi
    implicit none
    private
    public :: is_plain, is_defined, is_special, length, make_special, make_zero, make_words, label, words_of_integer
    public :: copy_signed, cut, round_to_whole, order_of

    integer, parameter, public :: word = c_int32_t
    !> FM's greatest exponent, and the exponents that mark its special values.
    integer(word), parameter, public :: greatest = 58455924, overflow = 118671369, underflow = -overflow, unknown = 119858082
    !> How `cut` rounds a magnitude. With half_open it changes nothing at a tie, and says so.
    integer, parameter, public :: inward = 1, outward = 2, half_even = 3, half_outward = 4, half_open = 5
    !> The order of two numbers that have none.
    integer, parameter, public :: unordered = 2
    !> The size of the array that holds any default integer.
    integer, parameter, public :: integer_size = 10

contains

    pure logical function is_defined(x)
        type(multi), intent(in) :: x
        is_defined = allocated(x%mp)
    end function is_defined

    !> Whether the library can take x as it is. It cannot take a special value, or one whose sign a program has changed.
    pure logical function is_plain(x)
        type(multi), intent(in) :: x
        is_plain = .false.
        if (allocated(x%mp)) is_plain = x%mp(1) == x%mp(4)
    end function is_plain

    !> A number that was never defined counts as unknown.
    pure logical function is_special(x, mark)
        type(multi), intent(in) :: x
        integer(word), intent(in) :: mark
        is_special = mark == unknown
        if (allocated(x%mp)) is_special = x%mp(2) == mark
    end function is_special

    !> The size of the MP array that starts at mp(4).
    pure integer(c_int) function length(mp)
        integer(word), intent(in) :: mp(*)
        length = max(mp(3), 1_word) + 2_c_int
    end function length

    pure subroutine make_special(mp, mark, negative)
        integer(word), intent(out) :: mp(6)
        integer(word), intent(in) :: mark
        logical, intent(in) :: negative
        mp = [integer(word) :: merge(-1_word, 1_word, negative), mark, 1, IBETA_MP_INVALID, 0, 0]
    end subroutine make_special

    pure subroutine make_zero(r)
        type(multi), intent(out) :: r
        allocate (r%mp(6), source=0_word)
    end subroutine make_zero

    !> From an MP array without leading zeros.
    pure subroutine make_words(words, r)
        integer(word), intent(in) :: words(:)
        type(multi), intent(out) :: r
        allocate (r%mp(size(words) + 3))
        r%mp(3) = int(size(words) - 2, word)
        r%mp(4:) = words
        call label(r%mp)
    end subroutine make_words

    !> Sets the sign and FM's exponent from the MP array. Past FM's range the number becomes a special value.
    pure subroutine label(mp)
        integer(word), intent(inout) :: mp(*)
        ! Makes the number of decimal places positive, so that the division rounds as it must.
        integer(c_int64_t), parameter :: offset = 2_c_int64_t**32
        integer(c_int64_t) :: exponent
        if (mp(4) == 0) then
            mp(:6) = 0
            return
        end if
        exponent = (4*(mp(5) - 1_c_int64_t) + merge(1, 0, mp(6) > 9) + merge(1, 0, mp(6) > 99) + merge(1, 0, mp(6) > 999) &
                    + 7*offset)/7 + 1 - offset
        if (abs(2*exponent - 1) < 2*greatest) then
            mp(1) = mp(4)
            mp(2) = int(exponent, word)
        else
            call make_special(mp, merge(overflow, underflow, exponent > 0), mp(4) < 0)
        end if
    end subroutine label

    pure subroutine words_of_integer(n, mp)
        integer, intent(in) :: n
        integer(word), intent(out) :: mp(integer_size)
        integer :: rest, count, i
        count = 0
        rest = n
        do while (rest /= 0)
            count = count + 1
            rest = rest/10000
        end do
        rest = n
        do i = 5 + count, 6, -1
            mp(i) = int(abs(mod(rest, 10000)), word)
            rest = rest/10000
        end do
        mp(3) = int(count, word)
        mp(4) = int(max(-1, min(n, 1)), word)
        mp(5) = mp(3)
        call label(mp)
    end subroutine words_of_integer

    !> r is the defined number x, with another sign unless it is zero or unknown.
    pure subroutine copy_signed(x, negative, r)
        type(multi), intent(in) :: x
        logical, intent(in) :: negative
        type(multi), intent(out) :: r
        allocate (r%mp(length(x%mp) + 3))
        r%mp(:) = x%mp(:size(r%mp))
        if (r%mp(3) == 0) r%mp(1) = 0
        if (r%mp(3) == 0 .or. r%mp(2) == unknown) return
        r%mp(1) = merge(-1_word, 1_word, negative)
        if (r%mp(4) /= IBETA_MP_INVALID) r%mp(4) = r%mp(1)
    end subroutine copy_signed

    !> Rounds a labelled number to the first `kept` decimal places of its words, which hold a digit that is not 0.
    pure subroutine cut(mp, kept, rounding, is_done)
        integer(word), intent(inout) :: mp(*)
        integer, value :: kept, rounding
        logical, intent(out) :: is_done
        integer(word), parameter :: units(0:3) = [integer(word) :: 1, 1000, 100, 10]
        integer(word) :: unit, head, dropped
        integer :: last
        logical :: up
        is_done = .true.
        if (kept >= 4*mp(3)) return
        last = 5 + (kept + 3)/4
        unit = units(iand(kept, 3))
        head = mp(last)/unit
        dropped = 10000_word*(mp(last) - head*unit)
        if (last < 5 + mp(3)) dropped = dropped + mp(last + 1)
        if (rounding >= half_even .and. dropped /= 5000*unit) then
            up = dropped > 5000*unit
        else if (rounding == inward) then
            up = .false.
        else if (rounding == half_outward .or. any(mp(last + 2:5 + mp(3)) /= 0)) then
            up = .true.
        else if (rounding == half_open) then
            is_done = .false.
            return
        else
            up = merge(dropped > 0, btest(head, 0), rounding == outward)
        end if
        mp(last) = (head + merge(1_word, 0_word, up))*unit
        do while (mp(last) == 10000 .and. last > 6)
            last = last - 1
            mp(last) = mp(last) + 1_word
        end do
        mp(3) = int(last - 5, word)
        if (last > 6) return
        if (mp(6) == 10000) mp(5:6) = [mp(5) + 1_word, 1_word]
        call label(mp)
    end subroutine cut

    !> Rounds a defined number to an integer: inward, outward or half_outward.
    pure subroutine round_to_whole(mp, rounding)
        integer(word), intent(inout) :: mp(*)
        integer, intent(in) :: rounding
        logical :: is_done
        if (mp(3) == 0 .or. mp(2) >= overflow) return
        if (mp(2) > 0) then
            call cut(mp, 4*int(min(mp(5), mp(3))), rounding, is_done)
        else if (rounding == outward .or. (rounding == half_outward .and. mp(5) == 0 .and. mp(6) >= 5000)) then
            mp(2:6) = [integer(word) :: 1, 1, mp(1), 1, 1]
        else
            mp(:6) = 0
        end if
    end subroutine round_to_whole

    !> The sign of x - y. Two overflows of one sign have no order, and nor have two underflows.
    pure integer function order_of(x, y) result(order)
        integer(word), intent(in) :: x(*), y(*)
        integer :: i
        if (x(2) == unknown .or. y(2) == unknown) then
            order = unordered
        else if (x(3) == 0 .or. y(3) == 0) then
            order = merge(0_word, x(1), x(3) == 0) - merge(0_word, y(1), y(3) == 0)
        else if (x(1) /= y(1)) then
            order = merge(1, -1, x(1) > y(1))
        else if (x(2) /= y(2)) then
            order = merge(x(1), -x(1), x(2) > y(2))
        else if (x(4) == IBETA_MP_INVALID) then
            order = unordered
        else
            do i = 5, 5 + min(x(3), y(3))
                if (x(i) == y(i)) cycle
                order = merge(x(1), -x(1), x(i) > y(i))
                return
            end do
            order = 0
            if (any(x(i:5 + x(3)) /= 0)) order = x(1)
            if (any(y(i:5 + y(3)) /= 0)) order = -x(1)
        end if
    end function order_of
end module ibeta_fm_numbers

!> FM's settings, what they mean to the library, and messages.
module ibeta_fm_settings
    use, intrinsic :: iso_c_binding, only: c_double, c_int, c_int64_t, c_size_t
    use ibeta_constants
    use ibeta_statuses, only: decimal
    use fmvals
    implicit none
    private
    public :: fm_set, fm_setvar, fm_vars, fm_flag, check_settings, warn, squeezed

    !> KFLAG after each kind of failure.
    integer, parameter, public :: invalid = -4, overflowed = -5, underflowed = -6, bad_text = -7, too_small = -10
    !> The greatest NDIG that `working_words` can serve.
    integer, parameter, public :: most_digits = 2856

    !> An MP array of this size has at least one decimal place more than a number of NDIG digits.
    integer(c_int), public, protected :: working_words = 19
    integer(c_int), public, protected :: working_flags = IBETA_ROUND_NEAREST

    real(c_double), parameter :: base = 1e7_c_double
    integer :: checked_ndig = 9, checked_kround = 1

contains

    !> Programs may assign to the variables of fmvals, so each operation starts here.
    subroutine check_settings()
        if (ndig /= checked_ndig .or. kround /= checked_kround .or. is_another_base()) call adopt_settings()
        kflag = 0
    end subroutine check_settings

    logical function is_another_base()
        is_another_base = transfer(mbase, 0_c_int64_t) /= transfer(base, 0_c_int64_t)
    end function is_another_base

    subroutine adopt_settings()
        integer, parameter :: flags(-1:2) = [IBETA_ROUND_DOWN, IBETA_ROUND_ZERO, IBETA_ROUND_NEAREST, IBETA_ROUND_UP]
        integer :: wanted
        if (is_another_base()) then
            mbase = base
            call refuse("MBASE cannot be changed. It stays 10000000, and NDIG counts digits of that base.")
        end if
        wanted = ndig
        ndig = max(2, min(wanted, most_digits))
        if (ndig /= wanted) call refuse("NDIG = "//numeral(wanted)//" is not from 2 to "//numeral(most_digits) &
                                        //", which holds nearly 20000 decimal digits. It is now "//numeral(ndig)//".")
        wanted = kround
        if (wanted < -1 .or. wanted > 2) kround = checked_kround
        if (kround /= wanted) call refuse("KROUND = "//numeral(wanted)//" is not from -1 to 2. It stays as it was.")
        checked_ndig = ndig
        checked_kround = kround
        working_words = int((7*ndig + 7)/4 + 2, c_int)
        working_flags = int(flags(kround), c_int)
    end subroutine adopt_settings

    !> A setting that is not kept changes the results, so KWARN does not silence this.
    subroutine refuse(message)
        character(*), intent(in) :: message
        write (kw, "(/2a/)") " FM setting refused: ", message
        if (kwarn >= 2) error stop 1
    end subroutine refuse

    subroutine warn(flag, operation, message)
        integer, intent(in) :: flag
        character(*), intent(in) :: operation, message
        kflag = flag
        ! A routine that counts itself in NCALL is part of the package, and deals with its own errors.
        if (kwarn <= 0 .or. ncall > 0) return
        write (kw, "(/a, i0, 4a/)") " FM error, KFLAG = ", flag, ", in ", operation, ": ", message
        if (kwarn >= 2) error stop 1
    end subroutine warn

    pure function numeral(n)
        integer, intent(in) :: n
        character(:), allocatable :: numeral
        numeral = trim(decimal(int(n, c_size_t)))
    end function numeral

    !> In capitals, without blanks and control characters.
    pure function squeezed(text)
        character(*), intent(in) :: text
        character(:), allocatable :: squeezed
        integer :: i, count, code
        squeezed = trim(text)
        count = 0
        do i = 1, len(squeezed)
            code = ichar(text(i:i))
            if (code >= 0 .and. code <= iachar(" ")) cycle
            if (code >= iachar("a") .and. code <= iachar("z")) code = code - iachar("a") + iachar("A")
            count = count + 1
            squeezed(count:count) = char(code)
        end do
        if (count < len(squeezed)) squeezed = squeezed(:count)
    end function squeezed

    !> At least nprec + 3 decimal digits, rounded to nearest, of which nprec are printed.
    subroutine fm_set(nprec)
        integer, intent(in) :: nprec
        mbase = base
        ndig = 2 + (max(0, min(nprec, huge(nprec) - 2)) + 2)/7
        kround = 1
        jform1 = 1
        jform2 = max(0, nprec)
        jformz = 1
        jprntz = 1
        call adopt_settings()
    end subroutine fm_set

    subroutine fm_setvar(string)
        character(*), intent(in) :: string
        character(:), allocatable :: name, text
        real(c_double) :: value
        integer :: equals, status
        equals = index(string, "=")
        name = squeezed(string(:equals - 1))
        text = trim(adjustl(string(equals + 1:)))
        if (name == "CMCHAR" .and. len(text) == 1) then
            cmchar = text
            return
        end if
        text = squeezed(text)
        if (index(text, "M") > 0) text(index(text, "M"):index(text, "M")) = "E"
        status = 1
        if (equals > 0 .and. verify(text, "0123456789+-.EDQ") == 0) read (text, *, iostat=status) value
        if (status /= 0) then
            call refuse("'"//trim(string)//"' is not of the form 'NAME = number'.")
            return
        end if
        select case (name)
        case ("NDIG")
            call set(ndig, 2, most_digits)
        case ("KROUND")
            call set(kround, -1, 2)
        case ("KRAD")
            call set(krad, 0, 1)
        case ("KW")
            call set(kw, -huge(0), huge(0))
        case ("KSWIDE")
            call set(kswide, 10, huge(0))
        case ("JFORM1")
            call set(jform1, 0, 2)
        case ("JFORM2")
            call set(jform2, 0, huge(0))
        case ("JFORMZ")
            call set(jformz, 1, 3)
        case ("JPRNTZ")
            call set(jprntz, 1, 2)
        case ("KESWCH")
            call set(keswch, 0, 1)
        case ("KFLAG")
            call set(kflag, -huge(0), huge(0))
        case ("KWARN")
            call set(kwarn, 0, 2)
        case ("KDEBUG")
            call set(kdebug, 0, 1)
        case ("LVLTRC")
            call set(lvltrc, 0, huge(0))
        case ("MBASE")
            mbase = value
        case ("NTRACE")
            if (abs(value) > 0) call refuse("NTRACE stays 0: operations cannot be traced.")
        case ("KRPERF", "KACCSW")
            ! These asked older versions of FM for more careful rounding, which is always done.
        case default
            call refuse(name//" is not a variable that FM_SETVAR can set.")
        end select
        call adopt_settings()

    contains

        subroutine set(variable, least, most)
            integer, intent(inout) :: variable
            integer, intent(in) :: least, most
            if (value >= real(least, c_double) .and. value <= real(most, c_double)) then
                variable = nint(value)
            else
                call refuse(name//" = "//text//" is not from "//numeral(least)//" to "//numeral(most)//". It stays as it was.")
            end if
        end subroutine set
    end subroutine fm_setvar

    subroutine fm_vars()
        write (kw, "(/a/)") " The settings of FM:"
        write (kw, "(a, i0)") " MBASE  = ", nint(mbase)
        write (kw, "(a, i0)") " NDIG   = ", ndig
        write (kw, "(a, i0)") " KROUND = ", kround
        write (kw, "(a, i0)") " KRAD   = ", krad
        write (kw, "(a, i0)") " KW     = ", kw
        write (kw, "(a, i0)") " KSWIDE = ", kswide
        write (kw, "(a, i0)") " JFORM1 = ", jform1
        write (kw, "(a, i0)") " JFORM2 = ", jform2
        write (kw, "(a, i0)") " JFORMZ = ", jformz
        write (kw, "(a, i0)") " JPRNTZ = ", jprntz
        write (kw, "(a, i0)") " KESWCH = ", keswch
        write (kw, "(a, i0)") " KFLAG  = ", kflag
        write (kw, "(a, i0)") " KWARN  = ", kwarn
        write (kw, "(a, i0)") " KDEBUG = ", kdebug
        write (kw, "(a, i0)") " LVLTRC = ", lvltrc
        write (kw, "(2a/)") " CMCHAR = ", cmchar
    end subroutine fm_vars

    subroutine fm_flag(k)
        integer, intent(out) :: k
        k = kflag
    end subroutine fm_flag
end module ibeta_fm_settings

!> Calls the library, and rounds its results to FM's digits (docs/proofs/fm.md).
module ibeta_fm_evaluation
    use, intrinsic :: iso_c_binding, only: c_f_procpointer, c_funptr, c_int, c_int64_t
    use ibeta_constants
    use ibeta_statuses, only: get_message, last_status
    use fmvals, only: multi, kflag, ndig
    use ibeta_fm_numbers
    use ibeta_fm_settings
    implicit none
    private
    public :: evaluate, make_room, flags_at, is_settled, conclude, conclude_integer, fail, warn_of_library, warn_undefined
    public :: rounding_of, from_0_to_1, from_1_to_1, from_2_to_1, from_3_to_1, from_2_to_2, from_4_to_2, by_ratio

    !> A result is asked for in the working rounding, then if need be rounded down, then up.
    integer, parameter, public :: last_attempt = 3

    abstract interface
        subroutine from_0_to_1(flags, r, words) bind(c)
            import
            integer(c_int), value :: flags, words
            integer(word), intent(out) :: r(*)
        end subroutine from_0_to_1

        subroutine from_1_to_1(a, a_words, flags, r, words) bind(c)
            import
            integer(word), intent(in) :: a(*)
            integer(c_int), value :: a_words, flags, words
            integer(word), intent(out) :: r(*)
        end subroutine from_1_to_1

        subroutine from_2_to_1(a, a_words, b, b_words, flags, r, words) bind(c)
            import
            integer(word), intent(in) :: a(*), b(*)
            integer(c_int), value :: a_words, b_words, flags, words
            integer(word), intent(out) :: r(*)
        end subroutine from_2_to_1

        subroutine from_3_to_1(a, a_words, b, b_words, c, c_words, flags, r, words) bind(c)
            import
            integer(word), intent(in) :: a(*), b(*), c(*)
            integer(c_int), value :: a_words, b_words, c_words, flags, words
            integer(word), intent(out) :: r(*)
        end subroutine from_3_to_1

        subroutine from_2_to_2(a, a_words, b, b_words, flags, r, s, words) bind(c)
            import
            integer(word), intent(in) :: a(*), b(*)
            integer(c_int), value :: a_words, b_words, flags, words
            integer(word), intent(out) :: r(*), s(*)
        end subroutine from_2_to_2

        subroutine from_4_to_2(a, a_words, b, b_words, c, c_words, d, d_words, flags, r, s, words) bind(c)
            import
            integer(word), intent(in) :: a(*), b(*), c(*), d(*)
            integer(c_int), value :: a_words, b_words, c_words, d_words, flags, words
            integer(word), intent(out) :: r(*), s(*)
        end subroutine from_4_to_2

        subroutine by_ratio(a, a_words, b, b_words, i, j, flags, r, s, words) bind(c)
            import
            integer(word), intent(in) :: a(*), b(*)
            integer(c_int64_t), value :: i, j
            integer(c_int), value :: a_words, b_words, flags, words
            integer(word), intent(out) :: r(*), s(*)
        end subroutine by_ratio

    end interface

contains

    subroutine make_room(r)
        type(multi), intent(out) :: r
        allocate (r%mp(working_words + 3))
    end subroutine make_room

    integer(c_int) function flags_at(attempt) result(flags)
        integer, intent(in) :: attempt
        flags = working_flags
        if (attempt > 1) flags = int(merge(IBETA_ROUND_DOWN, IBETA_ROUND_UP, attempt == 2), c_int)
    end function flags_at

    !> What KROUND does to a magnitude.
    integer function rounding_of(negative) result(rounding)
        logical, intent(in) :: negative
        if (working_flags == IBETA_ROUND_NEAREST) then
            rounding = half_even
        else
            rounding = merge(outward, inward, working_flags == merge(IBETA_ROUND_DOWN, IBETA_ROUND_UP, negative))
        end if
    end function rounding_of

    !> The same, but a tie is left open until the last attempt.
    integer function rounding_at(attempt, negative) result(rounding)
        integer, value :: attempt
        logical, value :: negative
        rounding = rounding_of(negative)
        if (rounding == half_even .and. attempt < last_attempt) rounding = half_open
    end function rounding_at

    !> Follows the call that wrote mp(4:), and rounds that to NDIG digits. False if the next attempt must tell which
    !> way a tie goes, or the sign of an underflow.
    logical function is_settled(mp, attempt)
        integer(word), intent(inout) :: mp(*)
        integer, value :: attempt
        is_settled = .true.
        if (mp(4) == IBETA_MP_INVALID) then
            call make_special(mp, unknown, .false.)
            return
        end if
        mp(3) = working_words - 2_word
        ! Just below the range, a number may round up into it.
        if (mp(4) /= 0 .and. mp(5) == -7*greatest/4 .and. mp(6) == 9999) then
            call cut(mp, 7*ndig, rounding_at(attempt, mp(4) < 0), is_settled)
            if (.not. is_settled .or. mp(4) == IBETA_MP_INVALID) return
        end if
        call label(mp)
        if (mp(4) == 0) then
            if (attempt < last_attempt) is_settled = last_status() /= IBETA_WARNING_UNDERFLOW
        else if (mp(4) /= IBETA_MP_INVALID) then
            call cut(mp, 4*mp(5) - 7*(mp(2) - ndig), rounding_at(attempt, mp(1) < 0), is_settled)
        end if
    end function is_settled

    !> Reports a special value that has come from ordinary operands.
    subroutine conclude(operation, r)
        character(*), intent(in) :: operation
        type(multi), intent(in) :: r
        select case (r%mp(2))
        case (overflow)
            call warn(overflowed, operation, "the result is too large, and is OVERFLOW.")
        case (underflow)
            call warn(underflowed, operation, "the result is too small, and is UNDERFLOW.")
        case (unknown)
            call warn_of_library(operation)
        end select
    end subroutine conclude

    subroutine warn_of_library(operation)
        character(*), intent(in) :: operation
        character(:), allocatable :: message
        integer :: flag
        flag = merge(bad_text, invalid, last_status() == IBETA_ERROR_TEXT)
        call get_message(message)
        call warn(flag, operation, message(index(message, ": ") + 2:)//". The result is UNKNOWN.")
    end subroutine warn_of_library

    !> Follows an operation on integers whose result has failed. Only a new failure is reported.
    subroutine conclude_integer(operation, is_old)
        character(*), intent(in) :: operation
        logical, intent(in) :: is_old
        kflag = invalid
        if (.not. is_old .or. last_status() == IBETA_ERROR_WORDS) call warn_of_library(operation)
    end subroutine conclude_integer

    subroutine warn_undefined(operation)
        character(*), intent(in) :: operation
        call warn(invalid, operation, "a variable is used before it is assigned. It counts as UNKNOWN.")
    end subroutine warn_undefined

    !> Makes r unknown, and reports the cause if there is a new one.
    subroutine fail(r, operation, cause)
        type(multi), intent(out) :: r
        character(*), intent(in), optional :: operation, cause
        allocate (r%mp(6))
        call make_special(r%mp, unknown, .false.)
        kflag = invalid
        if (present(cause)) call warn(invalid, operation, cause//". The result is UNKNOWN.")
    end subroutine fail

    !> r, and s if it is complex, is the library's function f of as many of a, b, c and d as are given.
    subroutine evaluate(f, operation, r, a, b, c, d, s, ratio)
        type(c_funptr), value :: f
        character(*), intent(in) :: operation
        type(multi), intent(out) :: r
        type(multi), intent(in), optional :: a, b, c, d
        type(multi), intent(out), optional :: s
        integer, intent(in), optional :: ratio(2)
        integer :: count
        logical :: are_plain
        call check_settings()
        count = 0
        are_plain = .true.
        if (present(a)) then
            count = 1
            are_plain = are_plain .and. is_plain(a)
        end if
        if (present(b)) then
            count = 2
            are_plain = are_plain .and. is_plain(b)
        end if
        if (present(c)) then
            count = 3
            are_plain = are_plain .and. is_plain(c)
        end if
        if (present(d)) then
            count = 4
            are_plain = are_plain .and. is_plain(d)
        end if
        if (.not. are_plain) then
            call evaluate_at_corners(f, operation, count, r, a, b, c, d, s, ratio)
            return
        end if
        call compute(f, operation, count, r, a, b, c, d, s, ratio)
        call conclude(operation, r)
        if (present(s) .and. kflag == 0) call conclude(operation, s)
    end subroutine evaluate

    subroutine compute(f, operation, count, r, a, b, c, d, s, ratio)
        type(c_funptr), value :: f
        character(*), intent(in) :: operation
        integer, intent(in) :: count
        type(multi), intent(out) :: r
        type(multi), intent(in), optional :: a, b, c, d
        type(multi), intent(out), optional :: s
        integer, intent(in), optional :: ratio(2)
        procedure(from_0_to_1), pointer :: f01
        procedure(from_1_to_1), pointer :: f11
        procedure(from_2_to_1), pointer :: f21
        procedure(from_3_to_1), pointer :: f31
        procedure(from_2_to_2), pointer :: f22
        procedure(from_4_to_2), pointer :: f42
        procedure(by_ratio), pointer :: power
        type(multi) :: first, second
        integer :: attempt
        do attempt = 1, last_attempt
            call make_room(first)
            if (present(s)) call make_room(second)
            if (present(ratio)) then
                call c_f_procpointer(f, power)
                call power(a%mp(4), length(a%mp), b%mp(4), length(b%mp), int(ratio(1), c_int64_t), int(ratio(2),&
                    & c_int64_t), flags_at(attempt), first%mp(4), second%mp(4), working_words)
            else if (count == 0 .and. .not. present(s)) then
                call c_f_procpointer(f, f01)
                call f01(flags_at(attempt), first%mp(4), working_words)
            else if (count == 1 .and. .not. present(s)) then
                call c_f_procpointer(f, f11)
                call f11(a%mp(4), length(a%mp), flags_at(attempt), first%mp(4), working_words)
            else if (count == 2 .and. .not. present(s)) then
                call c_f_procpointer(f, f21)
                call f21(a%mp(4), length(a%mp), b%mp(4), length(b%mp), flags_at(attempt), first%mp(4), working_words)
            else if (count == 3 .and. .not. present(s)) then
                call c_f_procpointer(f, f31)
                call f31(a%mp(4), length(a%mp), b%mp(4), length(b%mp), c%mp(4), length(c%mp), flags_at(attempt),&
                    & first%mp(4), working_words)
            else if (count == 2 .and. present(s)) then
                call c_f_procpointer(f, f22)
                call f22(a%mp(4), length(a%mp), b%mp(4), length(b%mp), flags_at(attempt), first%mp(4), second%mp(4),&
                    & working_words)
            else if (count == 4 .and. present(s)) then
                call c_f_procpointer(f, f42)
                call f42(a%mp(4), length(a%mp), b%mp(4), length(b%mp), c%mp(4), length(c%mp), d%mp(4), length(d%mp),&
                    & flags_at(attempt), first%mp(4), second%mp(4), working_words)
            end if
            call accept(first, r)
            if (present(s)) then
                call accept(second, s)
                if (.not. allocated(s%mp)) cycle
            end if
            if (allocated(r%mp)) exit
        end do
        if (r%mp(2) == unknown .and. present(a) .and. .not. present(s)) call sign_overflow(operation, a, b, r)

    contains

        subroutine accept(trial, part)
            type(multi), intent(inout) :: trial, part
            if (allocated(part%mp)) return
            if (is_settled(trial%mp, attempt)) call move_alloc(trial%mp, part%mp)
        end subroutine accept
    end subroutine compute

    !> Past its own range, which is wider than FM's, the library gives no sign. Where that is plain, r gets it.
    subroutine sign_overflow(operation, x, y, r)
        character(*), intent(in) :: operation
        type(multi), intent(in) :: x
        type(multi), intent(in), optional :: y
        type(multi), intent(inout) :: r
        logical :: negative
        if (last_status() /= IBETA_ERROR_OVERFLOW) return
        negative = x%mp(1) < 0
        select case (operation)
        case ("exp", "cosh", "erfc_scaled", "exp_integral_ei", "cosh_integral")
            call make_special(r%mp, overflow, .false.)
        case ("sinh", "sinh_integral")
            call make_special(r%mp, overflow, negative)
        case ("gamma", "factorial")
            if (.not. negative) call make_special(r%mp, overflow, .false.)
        case ("**")
            ! A negative number has only whole powers, and y is odd if the word of its units is.
            if (negative) negative = y%mp(5) >= 1 .and. y%mp(5) <= y%mp(3)
            if (negative) negative = btest(y%mp(5 + y%mp(5)), 0)
            call make_special(r%mp, overflow, negative)
        end select
    end subroutine sign_overflow

    !> An overflow or underflow stands for all numbers beyond the range. A result is known if it is the same for one
    !> just beyond and for one far beyond, in every combination.
    subroutine evaluate_at_corners(f, operation, count, r, a, b, c, d, s, ratio)
        type(c_funptr), value :: f
        character(*), intent(in) :: operation
        integer, intent(in) :: count
        type(multi), intent(out) :: r
        type(multi), intent(in), optional :: a, b, c, d
        type(multi), intent(out), optional :: s
        integer, intent(in), optional :: ratio(2)
        type(multi) :: x(4), first, second
        integer(word) :: marks(4)
        integer :: corner, i
        marks = 0
        if (present(a)) call take(a, 1)
        if (present(b)) call take(b, 2)
        if (present(c)) call take(c, 3)
        if (present(d)) call take(d, 4)
        if (any(marks == unknown)) then
            call fail(r)
            if (present(s)) call fail(s)
            return
        end if
        do corner = 0, 2**count - 1
            if (any([(btest(corner, i - 1) .and. marks(i) == 0, i=1, count)])) cycle
            do i = 1, count
                if (marks(i) /= 0) call stand_in(marks(i), btest(corner, i - 1), x(i))
            end do
            if (present(s)) then
                call compute(f, operation, count, first, x(1), x(2), x(3), x(4), second, ratio)
                call agree(second, s)
            else
                call compute(f, operation, count, first, x(1), x(2), x(3), x(4))
            end if
            call agree(first, r)
        end do
        if (is_guess()) then
            call fail(r)
            if (present(s)) call fail(s)
        end if
        if (present(s)) call flag(s)
        call flag(r)
        if (kflag == invalid) call warn(invalid, operation, "OVERFLOW or UNDERFLOW leaves the result UNKNOWN.")

    contains

        subroutine take(operand, i)
            type(multi), intent(in) :: operand
            integer, intent(in) :: i
            if (is_defined(operand)) then
                call copy_signed(operand, operand%mp(1) < 0, x(i))
                if (.not. is_plain(x(i))) marks(i) = operand%mp(2)
            else
                call warn_undefined(operation)
                marks(i) = unknown
            end if
        end subroutine take

        !> Whether the stand-ins may agree by chance.
        logical function is_guess()
            integer :: k
            select case (operation)
            case ("mod", "modulo")
                is_guess = marks(1) == overflow .or. marks(2) == underflow
            case ("**")
                is_guess = any(marks(:count/2) /= 0) .and. is_plain(r) &
                           .and. any([(x(k)%mp(1) /= 0, k=count/2 + 1, count)])
                if (count == 2) is_guess = is_guess .or. (marks(2) == overflow .and. x(1)%mp(1) < 0)
            case default
                is_guess = .false.
            end select
        end function is_guess

        subroutine agree(found, part)
            type(multi), intent(inout) :: found, part
            if (.not. allocated(part%mp)) then
                call move_alloc(found%mp, part%mp)
            else if (any(found%mp(:2) /= part%mp(:2))) then
                call fail(part)
            else if (is_plain(part) .and. order_of(found%mp, part%mp) /= 0) then
                call fail(part)
            end if
        end subroutine agree

        subroutine flag(part)
            type(multi), intent(in) :: part
            if (part%mp(2) == unknown .or. kflag == invalid) then
                kflag = invalid
            else if (.not. is_plain(part)) then
                kflag = merge(overflowed, underflowed, part%mp(2) == overflow)
            end if
        end subroutine flag
    end subroutine evaluate_at_corners

    !> Gives x, and keeps its sign, a magnitude past FM's range whose square is still within the library's.
    subroutine stand_in(mark, is_far, x)
        integer(word), intent(in) :: mark
        logical, intent(in) :: is_far
        type(multi), intent(inout) :: x
        integer(word) :: exponent
        integer :: i
        exponent = merge(500000000_word, 7_word*greatest/4_word, is_far)
        if (mark == overflow) then
            x%mp = [integer(word) :: x%mp(1), mark, working_words - 3_word, x%mp(1), exponent + 1_word, 1, &
                    (0, i=1, working_words - 5), 1]
        else
            x%mp = [integer(word) :: x%mp(1), mark, working_words - 4_word, x%mp(1), -exponent, &
                    (9999, i=1, working_words - 4)]
        end if
    end subroutine stand_in
end module ibeta_fm_evaluation

!> Numbers from text as FM reads it: blanks mean nothing, and an exponent needs no letter.
module ibeta_fm_input
    use, intrinsic :: iso_c_binding, only: c_int, c_null_char
    use ibeta_constants
    use ibeta_statuses, only: last_status
    use ibeta_mp_bindings, only: c_from_str
    use ibeta_mp_type, only: mp_real, from_words
    use ibeta_integer_type, only: mp_integer, mp_failed
    use fmvals, only: multi, fm, im, zm, keswch, kflag
    use ibeta_fm_numbers
    use ibeta_fm_settings
    use ibeta_fm_evaluation
    implicit none
    private
    public :: read_real, read_integer, read_complex, fm_read, im_read, zm_read

    character(*), parameter :: exponent_letters = "EDQM"

contains

    !> A squeezed text in the library's grammar.
    function respelled(text)
        character(*), intent(in) :: text
        character(:), allocatable :: respelled
        integer :: first, sign
        first = 1 + scan(text(:min(1, len(text))), "+-")
        do sign = first, len(text)
            if (text(sign:sign) < "." .or. text(sign:sign) > "9") exit
        end do
        if (len(text) == 0) then
            respelled = "0"
        else if (scan(text(first:min(first, len(text))), exponent_letters) == 1) then
            respelled = text(:first - 1)//merge("1", "0", keswch == 1)//text(first:)
        else if (sign > first .and. scan(text(sign:min(sign, len(text))), "+-") == 1) then
            respelled = text(:sign - 1)//"E"//text(sign:)
        else
            respelled = text
        end if
    end function respelled

    !> The mark of the special value that a squeezed text names, or 0.
    integer(word) function mark_in(text) result(mark)
        character(*), intent(in) :: text
        select case (text(max(1, verify(text, "+-")):))
        case ("OVERFLOW", "OVFL")
            mark = overflow
        case ("UNDERFLOW", "UNFL")
            mark = underflow
        case ("UNKNOWN", "UNKN")
            mark = unknown
        case default
            mark = 0
        end select
    end function mark_in

    subroutine read_real(string, r)
        character(*), intent(in) :: string
        type(multi), intent(out) :: r
        call read_squeezed(squeezed(string), r)
    end subroutine read_real

    subroutine read_squeezed(text, r)
        character(*), intent(in) :: text
        type(multi), intent(out) :: r
        character(:), allocatable :: terminated
        integer :: attempt
        if (mark_in(text) /= 0) then
            allocate (r%mp(6))
            call make_special(r%mp, mark_in(text), text(1:1) == "-" .and. mark_in(text) /= unknown)
            kflag = 0
            return
        end if
        terminated = respelled(text)//c_null_char
        call check_settings()
        do attempt = 1, last_attempt
            call make_room(r)
            call c_from_str(terminated, flags_at(attempt), r%mp(4), working_words)
            if (is_settled(r%mp, attempt)) exit
        end do
        if (last_status() == IBETA_ERROR_OVERFLOW) call make_special(r%mp, overflow, text(1:1) == "-")
        call conclude("to_fm", r)
    end subroutine read_squeezed

    !> A fraction is cut off.
    subroutine read_integer(string, r)
        character(*), intent(in) :: string
        type(mp_integer), intent(out) :: r
        character(:), allocatable :: text
        integer(word), allocatable :: words(:)
        type(mp_real) :: x
        kflag = 0
        text = respelled(squeezed(string))
        r = mp_integer(text)
        if (.not. mp_failed(r) .or. mark_in(text) /= 0) return
        if (last_status() == IBETA_ERROR_DOMAIN .and. len(text)/4 + 4 <= IBETA_MAX_WORDS) then
            allocate (words(len(text)/4 + 4))
            call c_from_str(text//c_null_char, int(IBETA_ROUND_ZERO, c_int), words, size(words, kind=c_int))
            call from_words(words, x)
            r = mp_integer(x)
        end if
        if (mp_failed(r)) call warn_of_library("to_im")
    end subroutine read_integer

    !> "1.5", "-i", "1.5 - 2 i", "1.5 - 2*i" or "(1.5, -2)". Of two parts, the second needs no "i", and a pair no brackets.
    subroutine read_complex(string, r)
        character(*), intent(in) :: string
        type(multi), intent(out) :: r(2)
        character(:), allocatable :: text
        integer :: last, split
        logical :: has_unit
        text = squeezed(string)
        if (index(text, "(") == 1 .and. index(text, ")") == len(text)) text = text(2:len(text) - 1)
        last = len(text)
        has_unit = text(max(1, last):) == "I"
        if (has_unit) last = last - 1
        if (has_unit .and. last > 1) last = last - scan(text(last:last), "*")
        do split = last, 2, -1
            if (scan(text(split:split), "+-") == 1 .and. scan(text(split - 1:split - 1), exponent_letters) == 0) exit
        end do
        split = max(split, 1)
        if (index(text, ",") > 0 .and. .not. has_unit) then
            call read_parts(text(:index(text, ",") - 1), text(index(text, ",") + 1:))
        else if (has_unit .and. verify(text(split:last), "+-") == 0) then
            call read_parts(text(:split - 1), text(split:last)//"1")
        else if (has_unit .or. split > 1) then
            call read_parts(text(:split - 1), text(split:last))
        else
            call read_parts(text, "")
        end if

    contains

        subroutine read_parts(real_part, imaginary_part)
            character(*), intent(in) :: real_part, imaginary_part
            integer :: flag
            call read_squeezed(real_part, r(1))
            flag = kflag
            if (flag /= bad_text) call read_squeezed(imaginary_part, r(2))
            if (kflag == bad_text) then
                call fail(r(1))
                call fail(r(2))
                flag = bad_text
            end if
            kflag = min(kflag, flag)
        end subroutine read_parts
    end subroutine read_complex

    !> The next line of the unit, joined to those that follow while it ends with an ampersand.
    subroutine read_lines(unit, operation, text)
        integer, intent(in) :: unit
        character(*), intent(in) :: operation
        character(:), allocatable, intent(out) :: text
        character(4096) :: piece
        character(200) :: message
        integer :: status, count
        text = ""
        do
            read (unit, "(a)", advance="no", size=count, iostat=status, iomsg=message) piece
            if (status /= 0 .and. .not. is_iostat_eor(status)) then
                call warn(invalid, operation, trim(message)//". The result is UNKNOWN.")
                text = "UNKNOWN"
                return
            end if
            text = text//squeezed(piece(:count))
            if (status == 0) cycle
            if (text(max(1, len(text)):) /= "&") return
            text = text(:len(text) - 1)
        end do
    end subroutine read_lines

    subroutine fm_read(kread, ma)
        integer, intent(in) :: kread
        type(fm), intent(inout) :: ma
        character(:), allocatable :: text
        call read_lines(kread, "fm_read", text)
        call read_real(text, ma%mfm)
    end subroutine fm_read

    subroutine im_read(kread, ma)
        integer, intent(in) :: kread
        type(im), intent(inout) :: ma
        character(:), allocatable :: text
        call read_lines(kread, "im_read", text)
        call read_integer(text, ma%mim)
    end subroutine im_read

    subroutine zm_read(kread, ma)
        integer, intent(in) :: kread
        type(zm), intent(inout) :: ma
        character(:), allocatable :: text
        call read_lines(kread, "zm_read", text)
        call read_complex(text, ma%mzm)
    end subroutine zm_read
end module ibeta_fm_input

!> TO_FM and its like, and assignment. A complex number gives a real type its real part.
module ibeta_fm_conversions
    use, intrinsic :: iso_c_binding, only: c_double, c_float, c_funloc, c_int, c_int64_t
    use ibeta_constants
    use ibeta_mp_bindings, only: c_from_double, c_round, c_to_double, c_to_int
    use ibeta_mp_type, only: mp_real, failure, from_words, words_of
    use ibeta_integer_type, only: mp_integer, mp_failed, exact_real, integer_from_words, integer_to_words, assignment(=), dble
    use fmvals, only: multi, fm, im, zm, iunkno, kflag, runkno
    use ibeta_fm_numbers
    use ibeta_fm_settings
    use ibeta_fm_evaluation
    use ibeta_fm_input
    implicit none
    private

    public :: to_fm
    interface to_fm
        module procedure fm_of_fm, fm_of_fm_1, fm_of_fm_2, fm_of_im, fm_of_im_1, fm_of_im_2, fm_of_zm, fm_of_zm_1,&
            & fm_of_zm_2, fm_of_int, fm_of_sp, fm_of_dp, fm_of_spz, fm_of_dpz, fm_of_text
    end interface to_fm

    public :: to_im
    interface to_im
        module procedure im_of_fm, im_of_fm_1, im_of_fm_2, im_of_im, im_of_im_1, im_of_im_2, im_of_zm, im_of_zm_1,&
            & im_of_zm_2, im_of_int, im_of_sp, im_of_dp, im_of_spz, im_of_dpz, im_of_text
    end interface to_im

    public :: to_zm
    interface to_zm
        module procedure zm_of_fm, zm_of_fm_1, zm_of_fm_2, zm_of_im, zm_of_im_1, zm_of_im_2, zm_of_zm, zm_of_zm_1,&
            & zm_of_zm_2, zm_of_int, zm_of_sp, zm_of_dp, zm_of_spz, zm_of_dpz, zm_of_text, zm_of_two_int,&
            & zm_of_two_sp, zm_of_two_dp
    end interface to_zm

    public :: to_int
    interface to_int
        module procedure int_of_fm, int_of_fm_1, int_of_fm_2, int_of_im, int_of_im_1, int_of_im_2, int_of_zm,&
            & int_of_zm_1, int_of_zm_2
    end interface to_int

    public :: to_sp
    interface to_sp
        module procedure sp_of_fm, sp_of_im, sp_of_zm
    end interface to_sp

    public :: to_dp
    interface to_dp
        module procedure dp_of_fm, dp_of_fm_1, dp_of_fm_2, dp_of_im, dp_of_im_1, dp_of_im_2, dp_of_zm, dp_of_zm_1,&
            & dp_of_zm_2
    end interface to_dp

    public :: to_spz
    interface to_spz
        module procedure spz_of_fm, spz_of_im, spz_of_zm
    end interface to_spz

    public :: to_dpz
    interface to_dpz
        module procedure dpz_of_fm, dpz_of_fm_1, dpz_of_fm_2, dpz_of_im, dpz_of_im_1, dpz_of_im_2, dpz_of_zm,&
            & dpz_of_zm_1, dpz_of_zm_2
    end interface to_dpz

    public :: assignment(=)
    interface assignment(=)
        module procedure assign_int_fm, assign_int_im, assign_int_zm, assign_sp_fm, assign_sp_im, assign_sp_zm,&
            & assign_dp_fm, assign_dp_im, assign_dp_zm, assign_spz_fm, assign_spz_im, assign_spz_zm, assign_dpz_fm,&
            & assign_dpz_im, assign_dpz_zm, assign_fm_int, assign_fm_sp, assign_fm_dp, assign_fm_spz, assign_fm_dpz,&
            & assign_fm_im, assign_fm_zm, assign_im_int, assign_im_sp, assign_im_dp, assign_im_spz, assign_im_dpz,&
            & assign_im_fm, assign_im_zm, assign_zm_int, assign_zm_sp, assign_zm_dp, assign_zm_spz, assign_zm_dpz,&
            & assign_zm_fm, assign_zm_im, assign_int_fm_1, assign_int_fm_2, assign_int_im_1, assign_int_im_2,&
            & assign_int_zm_1, assign_int_zm_2, assign_dp_fm_1, assign_dp_fm_2, assign_dp_im_1, assign_dp_im_2,&
            & assign_dp_zm_1, assign_dp_zm_2, assign_dpz_fm_1, assign_dpz_fm_2, assign_dpz_im_1, assign_dpz_im_2,&
            & assign_dpz_zm_1, assign_dpz_zm_2, assign_fm_im_1, assign_fm_im_2, assign_fm_zm_1, assign_fm_zm_2,&
            & assign_im_fm_1, assign_im_fm_2, assign_im_zm_1, assign_im_zm_2, assign_zm_fm_1, assign_zm_fm_2,&
            & assign_zm_im_1, assign_zm_im_2
    end interface assignment(=)

    !> An operand with all its digits, as type(fm) or type(zm).
    public :: exact
    interface exact
        module procedure exact_int, exact_sp, exact_dp, exact_spz, exact_dpz, exact_im
    end interface exact

contains

    !> Keeps r's array if it is long enough.
    subroutine set_int(x, r)
        integer, intent(in) :: x
        type(multi), intent(inout) :: r
        if (allocated(r%mp)) then
            if (size(r%mp) < integer_size) deallocate (r%mp)
        end if
        if (.not. allocated(r%mp)) allocate (r%mp(integer_size))
        call words_of_integer(x, r%mp)
        kflag = 0
    end subroutine set_int

    subroutine set_dp(x, r)
        real(c_double), intent(in) :: x
        type(multi), intent(inout) :: r
        integer :: attempt
        call check_settings()
        do attempt = 1, last_attempt
            call make_room(r)
            call c_from_double(x, flags_at(attempt), r%mp(4), working_words)
            if (is_settled(r%mp, attempt)) exit
        end do
        call conclude("to_fm", r)
    end subroutine set_dp

    subroutine set_multi(x, r)
        type(multi), intent(in) :: x
        type(multi), intent(inout) :: r
        call evaluate(c_funloc(c_round), "to_fm", r, x)
    end subroutine set_multi

    subroutine set_im(x, r)
        type(im), intent(in) :: x
        type(multi), intent(inout) :: r
        integer :: attempt
        call check_settings()
        do attempt = 1, last_attempt
            call make_room(r)
            call integer_to_words(x%mim, flags_at(attempt), r%mp(4), working_words)
            if (is_settled(r%mp, attempt)) exit
        end do
        if (mp_failed(x%mim)) call conclude_integer("to_fm", .true.)
    end subroutine set_im

    ! x is a 16-digit integer times 2**k or 5**k / 10**k, so it has at most 17 + 0.7 k digits.
    subroutine set_exactly(x, r)
        real(c_double), intent(in) :: x
        type(multi), intent(inout) :: r
        integer(word) :: words(200)
        integer :: count
        count = 9 + 7*abs(int(ibits(transfer(x, 0_c_int64_t), 52, 11)) - 1075)/40
        call c_from_double(x, 0_c_int, words, int(count, c_int))
        call take_words(words(:count), r)
    end subroutine set_exactly

    !> Follows the call that wrote the words.
    subroutine take_words(words, r)
        integer(word), intent(in) :: words(:)
        type(multi), intent(inout) :: r
        if (words(1) /= IBETA_MP_INVALID) then
            call make_words(words, r)
        else
            call warn_of_library("to_fm")
            call fail(r)
        end if
    end subroutine take_words

    impure elemental function exact_int(x) result(r)
        integer, intent(in) :: x
        type(fm) :: r
        call set_int(x, r%mfm)
    end function exact_int

    impure elemental type(fm) function exact_im(x) result(r)
        type(im), intent(in) :: x
        type(mp_real) :: whole
        whole = exact_real(x%mim)
        if (.not. mp_failed(x%mim)) then
            call make_words(words_of(whole), r%mfm)
        else
            call conclude_integer("to_fm", .true.)
            call fail(r%mfm)
        end if
    end function exact_im

    impure elemental function exact_sp(x) result(r)
        real(c_float), intent(in) :: x
        type(fm) :: r
        call set_exactly(real(x, c_double), r%mfm)
    end function exact_sp

    impure elemental function exact_spz(x) result(r)
        complex(c_float), intent(in) :: x
        type(zm) :: r
        call set_exactly(real(x, c_double), r%mzm(1))
        call set_exactly(real(aimag(x), c_double), r%mzm(2))
    end function exact_spz

    impure elemental function exact_dp(x) result(r)
        real(c_double), intent(in) :: x
        type(fm) :: r
        call set_exactly(real(x, c_double), r%mfm)
    end function exact_dp

    impure elemental function exact_dpz(x) result(r)
        complex(c_double), intent(in) :: x
        type(zm) :: r
        call set_exactly(real(x, c_double), r%mzm(1))
        call set_exactly(real(aimag(x), c_double), r%mzm(2))
    end function exact_dpz

    !> Whether x is a number of the range. If not, KFLAG says so.
    logical function is_finite(x, operation)
        type(multi), intent(in) :: x
        character(*), intent(in) :: operation
        is_finite = .false.
        kflag = invalid
        if (.not. is_defined(x)) then
            call warn_undefined(operation)
        else if (x%mp(2) == overflow) then
            call warn(invalid, operation, "OVERFLOW cannot be converted. The result stands for UNKNOWN.")
        else if (x%mp(2) /= unknown) then
            is_finite = .true.
            kflag = 0
        end if
    end function is_finite

    !> The MP array of a finite number with this sign. An underflow is 0.
    function signed(x, sign) result(words)
        type(multi), intent(in) :: x
        integer(word), intent(in) :: sign
        integer(word) :: words(length(x%mp))
        words = x%mp(4:size(words) + 3)
        words(1) = merge(0_word, sign, x%mp(2) == underflow .or. x%mp(3) == 0)
    end function signed

    integer function int_of(x) result(n)
        type(multi), intent(in) :: x
        integer(c_int64_t) :: wide
        n = iunkno
        if (.not. is_finite(x, "to_int")) return
        wide = -1
        if (x%mp(2) <= 0) then
            wide = 0
        else if (x%mp(5) == 1) then
            wide = x%mp(6)
        else
            call c_to_int(signed(x, abs(x%mp(1))), length(x%mp), int(IBETA_ROUND_ZERO, c_int), wide)
        end if
        if (wide >= 0 .and. wide <= huge(n)) then
            n = x%mp(1)*int(wide)
        else
            call warn(invalid, "to_int", "the number does not fit in an integer. The result is IUNKNO.")
        end if
    end function int_of

    function sp_of(x) result(y)
        type(multi), intent(in) :: x
        real(c_float) :: y
        type(mp_real) :: size
        y = real(runkno, kind(y))
        if (.not. is_finite(x, "to_sp")) return
        call from_words(signed(x, abs(x%mp(1))), size)
        y = size
        if (y > huge(y)) then
            y = real(runkno, kind(y))
            call warn(invalid, "to_sp", "the number is too large for a real. The result is RUNKNO.")
        else if (y > 0) then
            if (x%mp(1) < 0) y = -y
        else if (x%mp(1) /= 0) then
            kflag = too_small
        end if
    end function sp_of

    function dp_of(x) result(y)
        type(multi), intent(in) :: x
        real(c_double) :: y
        y = real(runkno, kind(y))
        if (.not. is_finite(x, "to_dp")) return
        y = c_to_double(signed(x, abs(x%mp(1))), length(x%mp), 0_c_int)
        if (y > huge(y)) then
            y = real(runkno, kind(y))
            call warn(invalid, "to_dp", "the number is too large for a real. The result is RUNKNO.")
        else if (y > 0) then
            if (x%mp(1) < 0) y = -y
        else if (x%mp(1) /= 0) then
            kflag = too_small
        end if
    end function dp_of

    subroutine truncate(x, r)
        type(multi), intent(in) :: x
        type(mp_integer), intent(inout) :: r
        if (is_finite(x, "to_im")) then
            call integer_from_words(signed(x, x%mp(1)), int(IBETA_ROUND_ZERO, c_int), r)
            if (mp_failed(r)) call warn_of_library("to_im")
        else
            r = mp_integer(failure(IBETA_ERROR_DOMAIN, "to_im: the number is not finite"))
        end if
    end subroutine truncate

    impure elemental function int_of_fm(x) result(r)
        type(fm), intent(in) :: x
        integer :: r
        call assign_int_fm(r, x)
    end function int_of_fm

    impure elemental subroutine assign_int_fm(r, x)
        integer, intent(out) :: r
        type(fm), intent(in) :: x
        r = int_of(x%mfm)
    end subroutine assign_int_fm

    subroutine assign_int_fm_1(r, x)
        integer, intent(inout) :: r(:)
        type(fm), intent(in) :: x(:)
        call assign_int_fm(r, x)
    end subroutine assign_int_fm_1

    subroutine assign_int_fm_2(r, x)
        integer, intent(inout) :: r(:, :)
        type(fm), intent(in) :: x(:, :)
        call assign_int_fm(r, x)
    end subroutine assign_int_fm_2

    function int_of_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        integer :: r(size(x, 1))
        r = int_of_fm(x)
    end function int_of_fm_1

    function int_of_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        integer :: r(size(x, 1), size(x, 2))
        r = int_of_fm(x)
    end function int_of_fm_2

    impure elemental function int_of_im(x) result(r)
        type(im), intent(in) :: x
        integer :: r
        call assign_int_im(r, x)
    end function int_of_im

    impure elemental subroutine assign_int_im(r, x)
        integer, intent(out) :: r
        type(im), intent(in) :: x
        r = x%mim
        kflag = 0
        if (r == -huge(r)) r = int_of_fm(exact_im(x))
    end subroutine assign_int_im

    subroutine assign_int_im_1(r, x)
        integer, intent(inout) :: r(:)
        type(im), intent(in) :: x(:)
        call assign_int_im(r, x)
    end subroutine assign_int_im_1

    subroutine assign_int_im_2(r, x)
        integer, intent(inout) :: r(:, :)
        type(im), intent(in) :: x(:, :)
        call assign_int_im(r, x)
    end subroutine assign_int_im_2

    function int_of_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        integer :: r(size(x, 1))
        r = int_of_im(x)
    end function int_of_im_1

    function int_of_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        integer :: r(size(x, 1), size(x, 2))
        r = int_of_im(x)
    end function int_of_im_2

    impure elemental function int_of_zm(x) result(r)
        type(zm), intent(in) :: x
        integer :: r
        call assign_int_zm(r, x)
    end function int_of_zm

    impure elemental subroutine assign_int_zm(r, x)
        integer, intent(out) :: r
        type(zm), intent(in) :: x
        r = int_of(x%mzm(1))
    end subroutine assign_int_zm

    subroutine assign_int_zm_1(r, x)
        integer, intent(inout) :: r(:)
        type(zm), intent(in) :: x(:)
        call assign_int_zm(r, x)
    end subroutine assign_int_zm_1

    subroutine assign_int_zm_2(r, x)
        integer, intent(inout) :: r(:, :)
        type(zm), intent(in) :: x(:, :)
        call assign_int_zm(r, x)
    end subroutine assign_int_zm_2

    function int_of_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        integer :: r(size(x, 1))
        r = int_of_zm(x)
    end function int_of_zm_1

    function int_of_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        integer :: r(size(x, 1), size(x, 2))
        r = int_of_zm(x)
    end function int_of_zm_2

    impure elemental function sp_of_fm(x) result(r)
        type(fm), intent(in), value :: x
        real(c_float) :: r
        call assign_sp_fm(r, x)
    end function sp_of_fm

    impure elemental subroutine assign_sp_fm(r, x)
        real(c_float), intent(out) :: r
        type(fm), intent(in) :: x
        r = sp_of(x%mfm)
    end subroutine assign_sp_fm

    impure elemental function sp_of_im(x) result(r)
        type(im), intent(in), value :: x
        real(c_float) :: r
        call assign_sp_im(r, x)
    end function sp_of_im

    impure elemental subroutine assign_sp_im(r, x)
        real(c_float), intent(out) :: r
        type(im), intent(in) :: x
        r = sp_of_fm(exact_im(x))
    end subroutine assign_sp_im

    impure elemental function sp_of_zm(x) result(r)
        type(zm), intent(in), value :: x
        real(c_float) :: r
        call assign_sp_zm(r, x)
    end function sp_of_zm

    impure elemental subroutine assign_sp_zm(r, x)
        real(c_float), intent(out) :: r
        type(zm), intent(in) :: x
        r = sp_of(x%mzm(1))
    end subroutine assign_sp_zm

    impure elemental function dp_of_fm(x) result(r)
        type(fm), intent(in) :: x
        real(c_double) :: r
        call assign_dp_fm(r, x)
    end function dp_of_fm

    impure elemental subroutine assign_dp_fm(r, x)
        real(c_double), intent(out) :: r
        type(fm), intent(in) :: x
        r = dp_of(x%mfm)
    end subroutine assign_dp_fm

    subroutine assign_dp_fm_1(r, x)
        real(c_double), intent(inout) :: r(:)
        type(fm), intent(in) :: x(:)
        call assign_dp_fm(r, x)
    end subroutine assign_dp_fm_1

    subroutine assign_dp_fm_2(r, x)
        real(c_double), intent(inout) :: r(:, :)
        type(fm), intent(in) :: x(:, :)
        call assign_dp_fm(r, x)
    end subroutine assign_dp_fm_2

    function dp_of_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        real(c_double) :: r(size(x, 1))
        r = dp_of_fm(x)
    end function dp_of_fm_1

    function dp_of_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        real(c_double) :: r(size(x, 1), size(x, 2))
        r = dp_of_fm(x)
    end function dp_of_fm_2

    impure elemental function dp_of_im(x) result(r)
        type(im), intent(in) :: x
        real(c_double) :: r
        call assign_dp_im(r, x)
    end function dp_of_im

    impure elemental subroutine assign_dp_im(r, x)
        real(c_double), intent(out) :: r
        type(im), intent(in) :: x
        r = dble(x%mim)
        kflag = 0
        if (mp_failed(x%mim) .or. abs(r) > huge(r)) r = dp_of_fm(exact_im(x))
    end subroutine assign_dp_im

    subroutine assign_dp_im_1(r, x)
        real(c_double), intent(inout) :: r(:)
        type(im), intent(in) :: x(:)
        call assign_dp_im(r, x)
    end subroutine assign_dp_im_1

    subroutine assign_dp_im_2(r, x)
        real(c_double), intent(inout) :: r(:, :)
        type(im), intent(in) :: x(:, :)
        call assign_dp_im(r, x)
    end subroutine assign_dp_im_2

    function dp_of_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        real(c_double) :: r(size(x, 1))
        r = dp_of_im(x)
    end function dp_of_im_1

    function dp_of_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        real(c_double) :: r(size(x, 1), size(x, 2))
        r = dp_of_im(x)
    end function dp_of_im_2

    impure elemental function dp_of_zm(x) result(r)
        type(zm), intent(in) :: x
        real(c_double) :: r
        call assign_dp_zm(r, x)
    end function dp_of_zm

    impure elemental subroutine assign_dp_zm(r, x)
        real(c_double), intent(out) :: r
        type(zm), intent(in) :: x
        r = dp_of(x%mzm(1))
    end subroutine assign_dp_zm

    subroutine assign_dp_zm_1(r, x)
        real(c_double), intent(inout) :: r(:)
        type(zm), intent(in) :: x(:)
        call assign_dp_zm(r, x)
    end subroutine assign_dp_zm_1

    subroutine assign_dp_zm_2(r, x)
        real(c_double), intent(inout) :: r(:, :)
        type(zm), intent(in) :: x(:, :)
        call assign_dp_zm(r, x)
    end subroutine assign_dp_zm_2

    function dp_of_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        real(c_double) :: r(size(x, 1))
        r = dp_of_zm(x)
    end function dp_of_zm_1

    function dp_of_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        real(c_double) :: r(size(x, 1), size(x, 2))
        r = dp_of_zm(x)
    end function dp_of_zm_2

    impure elemental function spz_of_fm(x) result(r)
        type(fm), intent(in), value :: x
        complex(c_float) :: r
        call assign_spz_fm(r, x)
    end function spz_of_fm

    impure elemental subroutine assign_spz_fm(r, x)
        complex(c_float), intent(out) :: r
        type(fm), intent(in) :: x
        r = cmplx(sp_of(x%mfm), kind=kind(r))
    end subroutine assign_spz_fm

    impure elemental function spz_of_im(x) result(r)
        type(im), intent(in), value :: x
        complex(c_float) :: r
        call assign_spz_im(r, x)
    end function spz_of_im

    impure elemental subroutine assign_spz_im(r, x)
        complex(c_float), intent(out) :: r
        type(im), intent(in) :: x
        r = spz_of_fm(exact_im(x))
    end subroutine assign_spz_im

    impure elemental function spz_of_zm(x) result(r)
        type(zm), intent(in), value :: x
        complex(c_float) :: r
        call assign_spz_zm(r, x)
    end function spz_of_zm

    impure elemental subroutine assign_spz_zm(r, x)
        complex(c_float), intent(out) :: r
        type(zm), intent(in) :: x
        r = cmplx(sp_of(x%mzm(1)), sp_of(x%mzm(2)), kind=kind(r))
    end subroutine assign_spz_zm

    impure elemental function dpz_of_fm(x) result(r)
        type(fm), intent(in) :: x
        complex(c_double) :: r
        call assign_dpz_fm(r, x)
    end function dpz_of_fm

    impure elemental subroutine assign_dpz_fm(r, x)
        complex(c_double), intent(out) :: r
        type(fm), intent(in) :: x
        r = cmplx(dp_of(x%mfm), kind=kind(r))
    end subroutine assign_dpz_fm

    subroutine assign_dpz_fm_1(r, x)
        complex(c_double), intent(inout) :: r(:)
        type(fm), intent(in) :: x(:)
        call assign_dpz_fm(r, x)
    end subroutine assign_dpz_fm_1

    subroutine assign_dpz_fm_2(r, x)
        complex(c_double), intent(inout) :: r(:, :)
        type(fm), intent(in) :: x(:, :)
        call assign_dpz_fm(r, x)
    end subroutine assign_dpz_fm_2

    function dpz_of_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        complex(c_double) :: r(size(x, 1))
        r = dpz_of_fm(x)
    end function dpz_of_fm_1

    function dpz_of_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        complex(c_double) :: r(size(x, 1), size(x, 2))
        r = dpz_of_fm(x)
    end function dpz_of_fm_2

    impure elemental function dpz_of_im(x) result(r)
        type(im), intent(in) :: x
        complex(c_double) :: r
        call assign_dpz_im(r, x)
    end function dpz_of_im

    impure elemental subroutine assign_dpz_im(r, x)
        complex(c_double), intent(out) :: r
        type(im), intent(in) :: x
        r = dpz_of_fm(exact_im(x))
    end subroutine assign_dpz_im

    subroutine assign_dpz_im_1(r, x)
        complex(c_double), intent(inout) :: r(:)
        type(im), intent(in) :: x(:)
        call assign_dpz_im(r, x)
    end subroutine assign_dpz_im_1

    subroutine assign_dpz_im_2(r, x)
        complex(c_double), intent(inout) :: r(:, :)
        type(im), intent(in) :: x(:, :)
        call assign_dpz_im(r, x)
    end subroutine assign_dpz_im_2

    function dpz_of_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        complex(c_double) :: r(size(x, 1))
        r = dpz_of_im(x)
    end function dpz_of_im_1

    function dpz_of_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        complex(c_double) :: r(size(x, 1), size(x, 2))
        r = dpz_of_im(x)
    end function dpz_of_im_2

    impure elemental function dpz_of_zm(x) result(r)
        type(zm), intent(in) :: x
        complex(c_double) :: r
        call assign_dpz_zm(r, x)
    end function dpz_of_zm

    impure elemental subroutine assign_dpz_zm(r, x)
        complex(c_double), intent(out) :: r
        type(zm), intent(in) :: x
        r = cmplx(dp_of(x%mzm(1)), dp_of(x%mzm(2)), kind=kind(r))
    end subroutine assign_dpz_zm

    subroutine assign_dpz_zm_1(r, x)
        complex(c_double), intent(inout) :: r(:)
        type(zm), intent(in) :: x(:)
        call assign_dpz_zm(r, x)
    end subroutine assign_dpz_zm_1

    subroutine assign_dpz_zm_2(r, x)
        complex(c_double), intent(inout) :: r(:, :)
        type(zm), intent(in) :: x(:, :)
        call assign_dpz_zm(r, x)
    end subroutine assign_dpz_zm_2

    function dpz_of_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        complex(c_double) :: r(size(x, 1))
        r = dpz_of_zm(x)
    end function dpz_of_zm_1

    function dpz_of_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        complex(c_double) :: r(size(x, 1), size(x, 2))
        r = dpz_of_zm(x)
    end function dpz_of_zm_2

    impure elemental function fm_of_int(x) result(r)
        integer, intent(in) :: x
        type(fm) :: r
        call assign_fm_int(r, x)
    end function fm_of_int

    impure elemental subroutine assign_fm_int(r, x)
        type(fm), intent(inout) :: r
        integer, intent(in) :: x
        call set_int(x, r%mfm)
    end subroutine assign_fm_int

    impure elemental function fm_of_sp(x) result(r)
        real(c_float), intent(in) :: x
        type(fm) :: r
        call assign_fm_sp(r, x)
    end function fm_of_sp

    impure elemental subroutine assign_fm_sp(r, x)
        type(fm), intent(inout) :: r
        real(c_float), intent(in) :: x
        call set_dp(real(x, c_double), r%mfm)
    end subroutine assign_fm_sp

    impure elemental function fm_of_dp(x) result(r)
        real(c_double), intent(in) :: x
        type(fm) :: r
        call assign_fm_dp(r, x)
    end function fm_of_dp

    impure elemental subroutine assign_fm_dp(r, x)
        type(fm), intent(inout) :: r
        real(c_double), intent(in) :: x
        call set_dp(real(x, c_double), r%mfm)
    end subroutine assign_fm_dp

    impure elemental function fm_of_spz(x) result(r)
        complex(c_float), intent(in) :: x
        type(fm) :: r
        call assign_fm_spz(r, x)
    end function fm_of_spz

    impure elemental subroutine assign_fm_spz(r, x)
        type(fm), intent(inout) :: r
        complex(c_float), intent(in) :: x
        call set_dp(real(x, c_double), r%mfm)
    end subroutine assign_fm_spz

    impure elemental function fm_of_dpz(x) result(r)
        complex(c_double), intent(in) :: x
        type(fm) :: r
        call assign_fm_dpz(r, x)
    end function fm_of_dpz

    impure elemental subroutine assign_fm_dpz(r, x)
        type(fm), intent(inout) :: r
        complex(c_double), intent(in) :: x
        call set_dp(real(x, c_double), r%mfm)
    end subroutine assign_fm_dpz

    impure elemental function fm_of_im(x) result(r)
        type(im), intent(in) :: x
        type(fm) :: r
        call assign_fm_im(r, x)
    end function fm_of_im

    impure elemental subroutine assign_fm_im(r, x)
        type(fm), intent(inout) :: r
        type(im), intent(in) :: x
        call set_im(x, r%mfm)
    end subroutine assign_fm_im

    subroutine assign_fm_im_1(r, x)
        type(fm), intent(inout) :: r(:)
        type(im), intent(in) :: x(:)
        call assign_fm_im(r, x)
    end subroutine assign_fm_im_1

    subroutine assign_fm_im_2(r, x)
        type(fm), intent(inout) :: r(:, :)
        type(im), intent(in) :: x(:, :)
        call assign_fm_im(r, x)
    end subroutine assign_fm_im_2

    function fm_of_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = fm_of_im(x)
    end function fm_of_im_1

    function fm_of_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = fm_of_im(x)
    end function fm_of_im_2

    impure elemental function fm_of_zm(x) result(r)
        type(zm), intent(in) :: x
        type(fm) :: r
        call assign_fm_zm(r, x)
    end function fm_of_zm

    impure elemental subroutine assign_fm_zm(r, x)
        type(fm), intent(inout) :: r
        type(zm), intent(in) :: x
        call set_multi(x%mzm(1), r%mfm)
    end subroutine assign_fm_zm

    subroutine assign_fm_zm_1(r, x)
        type(fm), intent(inout) :: r(:)
        type(zm), intent(in) :: x(:)
        call assign_fm_zm(r, x)
    end subroutine assign_fm_zm_1

    subroutine assign_fm_zm_2(r, x)
        type(fm), intent(inout) :: r(:, :)
        type(zm), intent(in) :: x(:, :)
        call assign_fm_zm(r, x)
    end subroutine assign_fm_zm_2

    function fm_of_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = fm_of_zm(x)
    end function fm_of_zm_1

    function fm_of_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = fm_of_zm(x)
    end function fm_of_zm_2

    impure elemental function im_of_int(x) result(r)
        integer, intent(in) :: x
        type(im) :: r
        call assign_im_int(r, x)
    end function im_of_int

    impure elemental subroutine assign_im_int(r, x)
        type(im), intent(inout) :: r
        integer, intent(in) :: x
        r%mim = x
        kflag = 0
    end subroutine assign_im_int

    impure elemental function im_of_sp(x) result(r)
        real(c_float), intent(in) :: x
        type(im) :: r
        call assign_im_sp(r, x)
    end function im_of_sp

    impure elemental subroutine assign_im_sp(r, x)
        type(im), intent(inout) :: r
        real(c_float), intent(in) :: x
        r%mim = real(x, c_double)
        kflag = 0
        if (mp_failed(r%mim)) call warn_of_library("to_im")
    end subroutine assign_im_sp

    impure elemental function im_of_dp(x) result(r)
        real(c_double), intent(in) :: x
        type(im) :: r
        call assign_im_dp(r, x)
    end function im_of_dp

    impure elemental subroutine assign_im_dp(r, x)
        type(im), intent(inout) :: r
        real(c_double), intent(in) :: x
        r%mim = real(x, c_double)
        kflag = 0
        if (mp_failed(r%mim)) call warn_of_library("to_im")
    end subroutine assign_im_dp

    impure elemental function im_of_spz(x) result(r)
        complex(c_float), intent(in) :: x
        type(im) :: r
        call assign_im_spz(r, x)
    end function im_of_spz

    impure elemental subroutine assign_im_spz(r, x)
        type(im), intent(inout) :: r
        complex(c_float), intent(in) :: x
        r%mim = real(x, c_double)
        kflag = 0
        if (mp_failed(r%mim)) call warn_of_library("to_im")
    end subroutine assign_im_spz

    impure elemental function im_of_dpz(x) result(r)
        complex(c_double), intent(in) :: x
        type(im) :: r
        call assign_im_dpz(r, x)
    end function im_of_dpz

    impure elemental subroutine assign_im_dpz(r, x)
        type(im), intent(inout) :: r
        complex(c_double), intent(in) :: x
        r%mim = real(x, c_double)
        kflag = 0
        if (mp_failed(r%mim)) call warn_of_library("to_im")
    end subroutine assign_im_dpz

    impure elemental function im_of_fm(x) result(r)
        type(fm), intent(in) :: x
        type(im) :: r
        call assign_im_fm(r, x)
    end function im_of_fm

    impure elemental subroutine assign_im_fm(r, x)
        type(im), intent(inout) :: r
        type(fm), intent(in) :: x
        call truncate(x%mfm, r%mim)
    end subroutine assign_im_fm

    subroutine assign_im_fm_1(r, x)
        type(im), intent(inout) :: r(:)
        type(fm), intent(in) :: x(:)
        call assign_im_fm(r, x)
    end subroutine assign_im_fm_1

    subroutine assign_im_fm_2(r, x)
        type(im), intent(inout) :: r(:, :)
        type(fm), intent(in) :: x(:, :)
        call assign_im_fm(r, x)
    end subroutine assign_im_fm_2

    function im_of_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(im) :: r(size(x, 1))
        r = im_of_fm(x)
    end function im_of_fm_1

    function im_of_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(im) :: r(size(x, 1), size(x, 2))
        r = im_of_fm(x)
    end function im_of_fm_2

    impure elemental function im_of_zm(x) result(r)
        type(zm), intent(in) :: x
        type(im) :: r
        call assign_im_zm(r, x)
    end function im_of_zm

    impure elemental subroutine assign_im_zm(r, x)
        type(im), intent(inout) :: r
        type(zm), intent(in) :: x
        call truncate(x%mzm(1), r%mim)
    end subroutine assign_im_zm

    subroutine assign_im_zm_1(r, x)
        type(im), intent(inout) :: r(:)
        type(zm), intent(in) :: x(:)
        call assign_im_zm(r, x)
    end subroutine assign_im_zm_1

    subroutine assign_im_zm_2(r, x)
        type(im), intent(inout) :: r(:, :)
        type(zm), intent(in) :: x(:, :)
        call assign_im_zm(r, x)
    end subroutine assign_im_zm_2

    function im_of_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(im) :: r(size(x, 1))
        r = im_of_zm(x)
    end function im_of_zm_1

    function im_of_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(im) :: r(size(x, 1), size(x, 2))
        r = im_of_zm(x)
    end function im_of_zm_2

    impure elemental function zm_of_int(x) result(r)
        integer, intent(in) :: x
        type(zm) :: r
        call assign_zm_int(r, x)
    end function zm_of_int

    impure elemental subroutine assign_zm_int(r, x)
        type(zm), intent(inout) :: r
        integer, intent(in) :: x
        call set_int(0, r%mzm(2))
        call set_int(x, r%mzm(1))
    end subroutine assign_zm_int

    impure elemental function zm_of_sp(x) result(r)
        real(c_float), intent(in) :: x
        type(zm) :: r
        call assign_zm_sp(r, x)
    end function zm_of_sp

    impure elemental subroutine assign_zm_sp(r, x)
        type(zm), intent(inout) :: r
        real(c_float), intent(in) :: x
        call set_int(0, r%mzm(2))
        call set_dp(real(x, c_double), r%mzm(1))
    end subroutine assign_zm_sp

    impure elemental function zm_of_dp(x) result(r)
        real(c_double), intent(in) :: x
        type(zm) :: r
        call assign_zm_dp(r, x)
    end function zm_of_dp

    impure elemental subroutine assign_zm_dp(r, x)
        type(zm), intent(inout) :: r
        real(c_double), intent(in) :: x
        call set_int(0, r%mzm(2))
        call set_dp(real(x, c_double), r%mzm(1))
    end subroutine assign_zm_dp

    impure elemental function zm_of_spz(x) result(r)
        complex(c_float), intent(in) :: x
        type(zm) :: r
        call assign_zm_spz(r, x)
    end function zm_of_spz

    impure elemental subroutine assign_zm_spz(r, x)
        type(zm), intent(inout) :: r
        complex(c_float), intent(in) :: x
        call set_dp(real(aimag(x), c_double), r%mzm(2))
        call set_dp(real(x, c_double), r%mzm(1))
    end subroutine assign_zm_spz

    impure elemental function zm_of_dpz(x) result(r)
        complex(c_double), intent(in) :: x
        type(zm) :: r
        call assign_zm_dpz(r, x)
    end function zm_of_dpz

    impure elemental subroutine assign_zm_dpz(r, x)
        type(zm), intent(inout) :: r
        complex(c_double), intent(in) :: x
        call set_dp(real(aimag(x), c_double), r%mzm(2))
        call set_dp(real(x, c_double), r%mzm(1))
    end subroutine assign_zm_dpz

    impure elemental function zm_of_fm(x) result(r)
        type(fm), intent(in) :: x
        type(zm) :: r
        call assign_zm_fm(r, x)
    end function zm_of_fm

    impure elemental subroutine assign_zm_fm(r, x)
        type(zm), intent(inout) :: r
        type(fm), intent(in) :: x
        call set_int(0, r%mzm(2))
        call set_multi(x%mfm, r%mzm(1))
    end subroutine assign_zm_fm

    subroutine assign_zm_fm_1(r, x)
        type(zm), intent(inout) :: r(:)
        type(fm), intent(in) :: x(:)
        call assign_zm_fm(r, x)
    end subroutine assign_zm_fm_1

    subroutine assign_zm_fm_2(r, x)
        type(zm), intent(inout) :: r(:, :)
        type(fm), intent(in) :: x(:, :)
        call assign_zm_fm(r, x)
    end subroutine assign_zm_fm_2

    function zm_of_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = zm_of_fm(x)
    end function zm_of_fm_1

    function zm_of_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = zm_of_fm(x)
    end function zm_of_fm_2

    impure elemental function zm_of_im(x) result(r)
        type(im), intent(in) :: x
        type(zm) :: r
        call assign_zm_im(r, x)
    end function zm_of_im

    impure elemental subroutine assign_zm_im(r, x)
        type(zm), intent(inout) :: r
        type(im), intent(in) :: x
        call set_int(0, r%mzm(2))
        call set_im(x, r%mzm(1))
    end subroutine assign_zm_im

    subroutine assign_zm_im_1(r, x)
        type(zm), intent(inout) :: r(:)
        type(im), intent(in) :: x(:)
        call assign_zm_im(r, x)
    end subroutine assign_zm_im_1

    subroutine assign_zm_im_2(r, x)
        type(zm), intent(inout) :: r(:, :)
        type(im), intent(in) :: x(:, :)
        call assign_zm_im(r, x)
    end subroutine assign_zm_im_2

    function zm_of_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = zm_of_im(x)
    end function zm_of_im_1

    function zm_of_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = zm_of_im(x)
    end function zm_of_im_2

    impure elemental function fm_of_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call set_multi(x%mfm, r%mfm)
    end function fm_of_fm

    function fm_of_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = fm_of_fm(x)
    end function fm_of_fm_1

    function fm_of_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = fm_of_fm(x)
    end function fm_of_fm_2

    impure elemental function im_of_im(x) result(r)
        type(im), intent(in) :: x
        type(im) :: r
        r%mim = x%mim
        kflag = 0
    end function im_of_im

    function im_of_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        type(im) :: r(size(x, 1))
        r = im_of_im(x)
    end function im_of_im_1

    function im_of_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        type(im) :: r(size(x, 1), size(x, 2))
        r = im_of_im(x)
    end function im_of_im_2

    impure elemental function zm_of_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call set_multi(x%mzm(2), r%mzm(2))
        call set_multi(x%mzm(1), r%mzm(1))
    end function zm_of_zm

    function zm_of_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = zm_of_zm(x)
    end function zm_of_zm_1

    function zm_of_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = zm_of_zm(x)
    end function zm_of_zm_2

    impure elemental function fm_of_text(x) result(r)
        character(*), intent(in) :: x
        type(fm) :: r
        call read_real(x, r%mfm)
    end function fm_of_text

    impure elemental function im_of_text(x) result(r)
        character(*), intent(in) :: x
        type(im) :: r
        call read_integer(x, r%mim)
    end function im_of_text

    impure elemental function zm_of_text(x) result(r)
        character(*), intent(in) :: x
        type(zm) :: r
        call read_complex(x, r%mzm)
    end function zm_of_text

    impure elemental function zm_of_two_int(x, y) result(r)
        integer, intent(in) :: x
        integer, intent(in) :: y
        type(zm) :: r
        call set_int(x, r%mzm(1))
        call set_int(y, r%mzm(2))
    end function zm_of_two_int

    impure elemental function zm_of_two_sp(x, y) result(r)
        real(c_float), intent(in) :: x
        real(c_float), intent(in) :: y
        type(zm) :: r
        call set_dp(real(x, c_double), r%mzm(1))
        call set_dp(real(y, c_double), r%mzm(2))
    end function zm_of_two_sp

    impure elemental function zm_of_two_dp(x, y) result(r)
        real(c_double), intent(in) :: x
        real(c_double), intent(in) :: y
        type(zm) :: r
        call set_dp(real(x, c_double), r%mzm(1))
        call set_dp(real(y, c_double), r%mzm(2))
    end function zm_of_two_dp
end module ibeta_fm_conversions

!> The five operations and the order, for each pair of types.
module ibeta_fm_arithmetic
    use, intrinsic :: iso_c_binding, only: c_double, c_float, c_funloc, c_int, c_int64_t
    use ibeta_constants
    use ibeta_mp_type, only: failure
    use ibeta_integer_type, only: mp_integer, mp_failed, integer_order, operate
    use fmvals, only: multi, fm, im, zm, kflag
    use ibeta_fm_numbers
    use ibeta_fm_settings
    use ibeta_fm_evaluation
    use ibeta_fm_conversions, only: exact, to_fm, to_zm
    implicit none
    private
    public :: real_operation, with_sign

    integer, parameter, public :: add = IBETA_INTEGER_ADD, sub = IBETA_INTEGER_SUB, mul = IBETA_INTEGER_MUL, div =&
        & IBETA_INTEGER_DIV, pow = IBETA_INTEGER_POW
    !> The order of two complex numbers that differ.
    integer, parameter, public :: unequal = 3

    public :: combine
    interface combine
        module procedure combine_int_fm, combine_int_im, combine_int_zm, combine_sp_fm, combine_sp_im, combine_sp_zm,&
            & combine_dp_fm, combine_dp_im, combine_dp_zm, combine_spz_fm, combine_spz_im, combine_spz_zm,&
            & combine_dpz_fm, combine_dpz_im, combine_dpz_zm, combine_fm_int, combine_fm_sp, combine_fm_dp,&
            & combine_fm_spz, combine_fm_dpz, combine_fm_fm, combine_fm_im, combine_fm_zm, combine_im_int,&
            & combine_im_sp, combine_im_dp, combine_im_spz, combine_im_dpz, combine_im_fm, combine_im_im,&
            & combine_im_zm, combine_zm_int, combine_zm_sp, combine_zm_dp, combine_zm_spz, combine_zm_dpz,&
            & combine_zm_fm, combine_zm_im, combine_zm_zm
    end interface combine

    public :: order
    interface order
        module procedure order_int_fm, order_int_im, order_int_zm, order_sp_fm, order_sp_im, order_sp_zm, order_dp_fm,&
            & order_dp_im, order_dp_zm, order_spz_fm, order_spz_im, order_spz_zm, order_dpz_fm, order_dpz_im,&
            & order_dpz_zm, order_fm_int, order_fm_sp, order_fm_dp, order_fm_spz, order_fm_dpz, order_fm_fm,&
            & order_fm_im, order_fm_zm, order_im_int, order_im_sp, order_im_dp, order_im_spz, order_im_dpz,&
            & order_im_fm, order_im_im, order_im_zm, order_zm_int, order_zm_sp, order_zm_dp, order_zm_spz,&
            & order_zm_dpz, order_zm_fm, order_zm_im, order_zm_zm
    end interface order

    interface
        ! Spelled out, because gfortran 12 miscompiles a direct call of a PROCEDURE(from_2_to_1).
        subroutine c_add(x, x_words, y, y_words, flags, out, words) bind(c, name="ibeta_mp_add")
            import
            integer(word), intent(in) :: x(*), y(*)
            integer(c_int), value :: x_words, y_words, flags, words
            integer(word), intent(out) :: out(*)
        end subroutine c_add

        ! Spelled out, because gfortran 12 miscompiles a direct call of a PROCEDURE(from_2_to_1).
        subroutine c_sub(x, x_words, y, y_words, flags, out, words) bind(c, name="ibeta_mp_sub")
            import
            integer(word), intent(in) :: x(*), y(*)
            integer(c_int), value :: x_words, y_words, flags, words
            integer(word), intent(out) :: out(*)
        end subroutine c_sub

        ! Spelled out, because gfortran 12 miscompiles a direct call of a PROCEDURE(from_2_to_1).
        subroutine c_mul(x, x_words, y, y_words, flags, out, words) bind(c, name="ibeta_mp_mul")
            import
            integer(word), intent(in) :: x(*), y(*)
            integer(c_int), value :: x_words, y_words, flags, words
            integer(word), intent(out) :: out(*)
        end subroutine c_mul

        ! Spelled out, because gfortran 12 miscompiles a direct call of a PROCEDURE(from_2_to_1).
        subroutine c_div(x, x_words, y, y_words, flags, out, words) bind(c, name="ibeta_mp_div")
            import
            integer(word), intent(in) :: x(*), y(*)
            integer(c_int), value :: x_words, y_words, flags, words
            integer(word), intent(out) :: out(*)
        end subroutine c_div

        ! Spelled out, because gfortran 12 miscompiles a direct call of a PROCEDURE(from_2_to_1).
        subroutine c_pow(x, x_words, y, y_words, flags, out, words) bind(c, name="ibeta_mp_pow")
            import
            integer(word), intent(in) :: x(*), y(*)
            integer(c_int), value :: x_words, y_words, flags, words
            integer(word), intent(out) :: out(*)
        end subroutine c_pow

    end interface
    procedure(from_4_to_2), bind(c, name="ibeta_mp_complex_mul") :: c_complex_mul
    procedure(from_4_to_2), bind(c, name="ibeta_mp_complex_div") :: c_complex_div
    procedure(from_4_to_2), bind(c, name="ibeta_mp_complex_pow") :: c_complex_pow

contains

    !> The four operations on plain numbers, by the shortest way. If the result is a special value, false, and r stays empty.
    logical function is_done_at_once(operation, x, y, r) result(is_done)
        integer, value :: operation
        integer(word), intent(in) :: x(*), y(*)
        !> Comes empty, as a function's result does.
        type(multi), intent(inout) :: r
        integer :: attempt
        is_done = .false.
        if (operation == pow) return
        call check_settings()
        allocate (r%mp(working_words + 3))
        do attempt = 1, last_attempt
            select case (operation)
            case (add)
                call c_add(x(4), length(x), y(4), length(y), flags_at(attempt), r%mp(4), working_words)
            case (sub)
                call c_sub(x(4), length(x), y(4), length(y), flags_at(attempt), r%mp(4), working_words)
            case (mul)
                call c_mul(x(4), length(x), y(4), length(y), flags_at(attempt), r%mp(4), working_words)
            case (div)
                call c_div(x(4), length(x), y(4), length(y), flags_at(attempt), r%mp(4), working_words)
            end select
            if (is_settled(r%mp, attempt)) exit
        end do
        is_done = r%mp(4) /= IBETA_MP_INVALID
        if (.not. is_done) deallocate (r%mp)
    end function is_done_at_once

    subroutine real_operation(operation, x, y, r)
        integer, value :: operation
        type(multi), intent(in) :: x, y
        type(multi), intent(inout) :: r
        if (is_plain(x) .and. is_plain(y)) then
            if (is_done_at_once(operation, x%mp, y%mp, r)) return
        end if
        select case (operation)
        case (add)
            call evaluate(c_funloc(c_add), "+", r, x, y)
        case (sub)
            call evaluate(c_funloc(c_sub), "-", r, x, y)
        case (mul)
            call evaluate(c_funloc(c_mul), "*", r, x, y)
        case (div)
            call evaluate(c_funloc(c_div), "/", r, x, y)
        case (pow)
            call evaluate(c_funloc(c_pow), "**", r, x, y)
        end select
        if (operation == pow .and. is_zero(x) .and. is_zero(y)) call fail(r, "**", "0**0 has no value")
    end subroutine real_operation

    logical function is_zero(x)
        type(multi), intent(in) :: x
        is_zero = .false.
        if (is_defined(x)) is_zero = x%mp(3) == 0
    end function is_zero

    !> r is x, with its sign made `negative` if that is given, and otherwise reversed if `reverse` is true.
    subroutine with_sign(x, r, reverse, negative)
        type(multi), intent(in) :: x
        type(multi), intent(inout) :: r
        logical, intent(in), optional :: reverse, negative
        kflag = 0
        if (.not. is_defined(x)) then
            call warn_undefined("an expression")
            call fail(r)
        else if (present(negative)) then
            call copy_signed(x, negative, r)
        else
            call copy_signed(x, reverse .neqv. x%mp(1) < 0, r)
        end if
    end subroutine with_sign

    subroutine complex_operation(operation, a, b, c, d, r)
        integer, value :: operation
        type(multi), intent(in) :: a, b, c, d
        type(zm), intent(inout) :: r
        select case (operation)
        case (add, sub)
            call by_parts(operation, a, c, b, d, r)
        case (mul)
            call evaluate(c_funloc(c_complex_mul), "*", r%mzm(1), a, b, c, d, r%mzm(2))
        case (div)
            call evaluate(c_funloc(c_complex_div), "/", r%mzm(1), a, b, c, d, r%mzm(2))
        case (pow)
            call evaluate(c_funloc(c_complex_pow), "**", r%mzm(1), a, b, c, d, r%mzm(2))
        end select
        if (operation /= pow .or. .not. (is_zero(a) .and. is_zero(b) .and. is_zero(c) .and. is_zero(d))) return
        call fail(r%mzm(1), "**", "0**0 has no value")
        call fail(r%mzm(2))
    end subroutine complex_operation

    subroutine by_parts(operation, x1, y1, x2, y2, r)
        integer, value :: operation
        type(multi), intent(in) :: x1, y1, x2, y2
        type(zm), intent(inout) :: r
        integer :: flag
        call real_operation(operation, x1, y1, r%mzm(1))
        flag = kflag
        call real_operation(operation, x2, y2, r%mzm(2))
        kflag = min(kflag, flag)
    end subroutine by_parts

    integer function real_order(x, y) result(r)
        type(multi), intent(in) :: x, y
        r = unordered
        kflag = 0
        if (is_defined(x) .and. is_defined(y)) then
            r = order_of(x%mp, y%mp)
            if (r /= unordered) return
            kflag = invalid
            if (x%mp(2) /= unknown .and. y%mp(2) /= unknown) &
                call warn(invalid, "a comparison", "two overflows, or two underflows, have no order. The result is false.")
        else
            call warn_undefined("a comparison")
        end if
    end function real_order

    integer function complex_order(a, b, c, d) result(r)
        type(multi), intent(in) :: a, b, c, d
        integer :: parts(2)
        parts(1) = real_order(a, c)
        parts(2) = real_order(b, d)
        r = merge(unequal, maxval(parts), any(abs(parts) == 1))
    end function complex_order

    impure elemental subroutine combine_int_fm(operation, x, y, r)
        integer, value :: operation
        integer, intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: r
        integer(word) :: small(integer_size)
        if (is_plain(y%mfm)) then
            call words_of_integer(x, small)
            if (is_done_at_once(operation, small, y%mfm%mp, r%mfm)) return
        end if
        call combine(operation, to_fm(x), y, r)
    end subroutine combine_int_fm

    integer function order_int_fm(x, y) result(r)
        integer, intent(in) :: x
        type(fm), intent(in) :: y
        r = order(exact(x), y)
    end function order_int_fm

    impure elemental subroutine combine_int_im(operation, x, y, r)
        integer, value :: operation
        integer, intent(in) :: x
        type(im), intent(in) :: y
        type(im), intent(inout) :: r
        call operate(operation, int(x, c_int64_t), y%mim, r%mim)
        kflag = 0
        if (mp_failed(r%mim)) then
            call conclude_integer("integer arithmetic", mp_failed(y%mim))
        else if (operation == pow) then
            if (x == 0 .and. integer_order(y%mim, 0_c_int64_t) == 0) call refuse_zero_power(r)
        end if
    end subroutine combine_int_im

    integer function order_int_im(x, y) result(r)
        integer, intent(in) :: x
        type(im), intent(in) :: y
        r = integer_order(int(x, c_int64_t), y%mim)
        kflag = 0
        if (r == unordered) call conclude_integer("a comparison", .true.)
    end function order_int_im

    impure elemental subroutine combine_int_zm(operation, x, y, r)
        integer, value :: operation
        integer, intent(in) :: x
        type(zm), intent(in) :: y
        type(zm), intent(inout) :: r
        call combine(operation, to_fm(x), y, r)
    end subroutine combine_int_zm

    integer function order_int_zm(x, y) result(r)
        integer, intent(in) :: x
        type(zm), intent(in) :: y
        r = order(exact(x), y)
    end function order_int_zm

    impure elemental subroutine combine_sp_fm(operation, x, y, r)
        integer, value :: operation
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: r
        call combine(operation, to_fm(x), y, r)
    end subroutine combine_sp_fm

    integer function order_sp_fm(x, y) result(r)
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y
        r = order(exact(x), y)
    end function order_sp_fm

    impure elemental subroutine combine_sp_im(operation, x, y, r)
        integer, value :: operation
        real(c_float), intent(in) :: x
        type(im), intent(in) :: y
        type(fm), intent(inout) :: r
        call combine(operation, to_fm(x), to_fm(y), r)
    end subroutine combine_sp_im

    integer function order_sp_im(x, y) result(r)
        real(c_float), intent(in) :: x
        type(im), intent(in) :: y
        r = order(exact(x), exact(y))
    end function order_sp_im

    impure elemental subroutine combine_sp_zm(operation, x, y, r)
        integer, value :: operation
        real(c_float), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm), intent(inout) :: r
        call combine(operation, to_fm(x), y, r)
    end subroutine combine_sp_zm

    integer function order_sp_zm(x, y) result(r)
        real(c_float), intent(in) :: x
        type(zm), intent(in) :: y
        r = order(exact(x), y)
    end function order_sp_zm

    impure elemental subroutine combine_dp_fm(operation, x, y, r)
        integer, value :: operation
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: r
        call combine(operation, to_fm(x), y, r)
    end subroutine combine_dp_fm

    integer function order_dp_fm(x, y) result(r)
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y
        r = order(exact(x), y)
    end function order_dp_fm

    impure elemental subroutine combine_dp_im(operation, x, y, r)
        integer, value :: operation
        real(c_double), intent(in) :: x
        type(im), intent(in) :: y
        type(fm), intent(inout) :: r
        call combine(operation, to_fm(x), to_fm(y), r)
    end subroutine combine_dp_im

    integer function order_dp_im(x, y) result(r)
        real(c_double), intent(in) :: x
        type(im), intent(in) :: y
        r = order(exact(x), exact(y))
    end function order_dp_im

    impure elemental subroutine combine_dp_zm(operation, x, y, r)
        integer, value :: operation
        real(c_double), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm), intent(inout) :: r
        call combine(operation, to_fm(x), y, r)
    end subroutine combine_dp_zm

    integer function order_dp_zm(x, y) result(r)
        real(c_double), intent(in) :: x
        type(zm), intent(in) :: y
        r = order(exact(x), y)
    end function order_dp_zm

    impure elemental subroutine combine_spz_fm(operation, x, y, r)
        integer, value :: operation
        complex(c_float), intent(in) :: x
        type(fm), intent(in) :: y
        type(zm), intent(inout) :: r
        call combine(operation, to_zm(x), y, r)
    end subroutine combine_spz_fm

    integer function order_spz_fm(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(fm), intent(in) :: y
        r = order(exact(x), y)
    end function order_spz_fm

    impure elemental subroutine combine_spz_im(operation, x, y, r)
        integer, value :: operation
        complex(c_float), intent(in) :: x
        type(im), intent(in) :: y
        type(zm), intent(inout) :: r
        call combine(operation, to_zm(x), to_fm(y), r)
    end subroutine combine_spz_im

    integer function order_spz_im(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(im), intent(in) :: y
        r = order(exact(x), exact(y))
    end function order_spz_im

    impure elemental subroutine combine_spz_zm(operation, x, y, r)
        integer, value :: operation
        complex(c_float), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm), intent(inout) :: r
        call combine(operation, to_zm(x), y, r)
    end subroutine combine_spz_zm

    integer function order_spz_zm(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(zm), intent(in) :: y
        r = order(exact(x), y)
    end function order_spz_zm

    impure elemental subroutine combine_dpz_fm(operation, x, y, r)
        integer, value :: operation
        complex(c_double), intent(in) :: x
        type(fm), intent(in) :: y
        type(zm), intent(inout) :: r
        call combine(operation, to_zm(x), y, r)
    end subroutine combine_dpz_fm

    integer function order_dpz_fm(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(fm), intent(in) :: y
        r = order(exact(x), y)
    end function order_dpz_fm

    impure elemental subroutine combine_dpz_im(operation, x, y, r)
        integer, value :: operation
        complex(c_double), intent(in) :: x
        type(im), intent(in) :: y
        type(zm), intent(inout) :: r
        call combine(operation, to_zm(x), to_fm(y), r)
    end subroutine combine_dpz_im

    integer function order_dpz_im(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(im), intent(in) :: y
        r = order(exact(x), exact(y))
    end function order_dpz_im

    impure elemental subroutine combine_dpz_zm(operation, x, y, r)
        integer, value :: operation
        complex(c_double), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm), intent(inout) :: r
        call combine(operation, to_zm(x), y, r)
    end subroutine combine_dpz_zm

    integer function order_dpz_zm(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(zm), intent(in) :: y
        r = order(exact(x), y)
    end function order_dpz_zm

    impure elemental subroutine combine_fm_int(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x
        integer, intent(in) :: y
        type(fm), intent(inout) :: r
        integer(word) :: small(integer_size)
        if (is_plain(x%mfm)) then
            call words_of_integer(y, small)
            if (is_done_at_once(operation, x%mfm%mp, small, r%mfm)) return
        end if
        call combine(operation, x, to_fm(y), r)
    end subroutine combine_fm_int

    integer function order_fm_int(x, y) result(r)
        type(fm), intent(in) :: x
        integer, intent(in) :: y
        r = order(x, exact(y))
    end function order_fm_int

    impure elemental subroutine combine_fm_sp(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x
        real(c_float), intent(in) :: y
        type(fm), intent(inout) :: r
        call combine(operation, x, to_fm(y), r)
    end subroutine combine_fm_sp

    integer function order_fm_sp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_float), intent(in) :: y
        r = order(x, exact(y))
    end function order_fm_sp

    impure elemental subroutine combine_fm_dp(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x
        real(c_double), intent(in) :: y
        type(fm), intent(inout) :: r
        call combine(operation, x, to_fm(y), r)
    end subroutine combine_fm_dp

    integer function order_fm_dp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_double), intent(in) :: y
        r = order(x, exact(y))
    end function order_fm_dp

    impure elemental subroutine combine_fm_spz(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x
        complex(c_float), intent(in) :: y
        type(zm), intent(inout) :: r
        call combine(operation, x, to_zm(y), r)
    end subroutine combine_fm_spz

    integer function order_fm_spz(x, y) result(r)
        type(fm), intent(in) :: x
        complex(c_float), intent(in) :: y
        r = order(x, exact(y))
    end function order_fm_spz

    impure elemental subroutine combine_fm_dpz(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x
        complex(c_double), intent(in) :: y
        type(zm), intent(inout) :: r
        call combine(operation, x, to_zm(y), r)
    end subroutine combine_fm_dpz

    integer function order_fm_dpz(x, y) result(r)
        type(fm), intent(in) :: x
        complex(c_double), intent(in) :: y
        r = order(x, exact(y))
    end function order_fm_dpz

    impure elemental subroutine combine_fm_fm(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: r
        call real_operation(operation, x%mfm, y%mfm, r%mfm)
    end subroutine combine_fm_fm

    integer function order_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        r = real_order(x%mfm, y%mfm)
    end function order_fm_fm

    impure elemental subroutine combine_fm_im(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x
        type(im), intent(in) :: y
        type(fm), intent(inout) :: r
        call combine(operation, x, to_fm(y), r)
    end subroutine combine_fm_im

    integer function order_fm_im(x, y) result(r)
        type(fm), intent(in) :: x
        type(im), intent(in) :: y
        r = order(x, exact(y))
    end function order_fm_im

    impure elemental subroutine combine_fm_zm(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm), intent(inout) :: r
        type(multi) :: zero
        if (operation == mul) then
            call by_parts(operation, x%mfm, y%mzm(1), x%mfm, y%mzm(2), r)
        else
            call make_zero(zero)
            call complex_operation(operation, x%mfm, zero, y%mzm(1), y%mzm(2), r)
        end if
    end subroutine combine_fm_zm

    integer function order_fm_zm(x, y) result(r)
        type(fm), intent(in) :: x
        type(zm), intent(in) :: y
        type(multi) :: zero
        call make_zero(zero)
        r = complex_order(x%mfm, zero, y%mzm(1), y%mzm(2))
    end function order_fm_zm

    impure elemental subroutine combine_im_int(operation, x, y, r)
        integer, value :: operation
        type(im), intent(in) :: x
        integer, intent(in) :: y
        type(im), intent(inout) :: r
        call operate(operation, x%mim, int(y, c_int64_t), r%mim)
        kflag = 0
        if (mp_failed(r%mim)) then
            call conclude_integer("integer arithmetic", mp_failed(x%mim))
        else if (operation == pow) then
            if (integer_order(x%mim, 0_c_int64_t) == 0 .and. y == 0) call refuse_zero_power(r)
        end if
    end subroutine combine_im_int

    integer function order_im_int(x, y) result(r)
        type(im), intent(in) :: x
        integer, intent(in) :: y
        r = integer_order(x%mim, int(y, c_int64_t))
        kflag = 0
        if (r == unordered) call conclude_integer("a comparison", .true.)
    end function order_im_int

    impure elemental subroutine combine_im_sp(operation, x, y, r)
        integer, value :: operation
        type(im), intent(in) :: x
        real(c_float), intent(in) :: y
        type(fm), intent(inout) :: r
        call combine(operation, to_fm(x), to_fm(y), r)
    end subroutine combine_im_sp

    integer function order_im_sp(x, y) result(r)
        type(im), intent(in) :: x
        real(c_float), intent(in) :: y
        r = order(exact(x), exact(y))
    end function order_im_sp

    impure elemental subroutine combine_im_dp(operation, x, y, r)
        integer, value :: operation
        type(im), intent(in) :: x
        real(c_double), intent(in) :: y
        type(fm), intent(inout) :: r
        call combine(operation, to_fm(x), to_fm(y), r)
    end subroutine combine_im_dp

    integer function order_im_dp(x, y) result(r)
        type(im), intent(in) :: x
        real(c_double), intent(in) :: y
        r = order(exact(x), exact(y))
    end function order_im_dp

    impure elemental subroutine combine_im_spz(operation, x, y, r)
        integer, value :: operation
        type(im), intent(in) :: x
        complex(c_float), intent(in) :: y
        type(zm), intent(inout) :: r
        call combine(operation, to_fm(x), to_zm(y), r)
    end subroutine combine_im_spz

    integer function order_im_spz(x, y) result(r)
        type(im), intent(in) :: x
        complex(c_float), intent(in) :: y
        r = order(exact(x), exact(y))
    end function order_im_spz

    impure elemental subroutine combine_im_dpz(operation, x, y, r)
        integer, value :: operation
        type(im), intent(in) :: x
        complex(c_double), intent(in) :: y
        type(zm), intent(inout) :: r
        call combine(operation, to_fm(x), to_zm(y), r)
    end subroutine combine_im_dpz

    integer function order_im_dpz(x, y) result(r)
        type(im), intent(in) :: x
        complex(c_double), intent(in) :: y
        r = order(exact(x), exact(y))
    end function order_im_dpz

    impure elemental subroutine combine_im_fm(operation, x, y, r)
        integer, value :: operation
        type(im), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: r
        call combine(operation, to_fm(x), y, r)
    end subroutine combine_im_fm

    integer function order_im_fm(x, y) result(r)
        type(im), intent(in) :: x
        type(fm), intent(in) :: y
        r = order(exact(x), y)
    end function order_im_fm

    impure elemental subroutine combine_im_im(operation, x, y, r)
        integer, value :: operation
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im), intent(inout) :: r
        call operate(operation, x%mim, y%mim, r%mim)
        kflag = 0
        if (mp_failed(r%mim)) then
            call conclude_integer("integer arithmetic", mp_failed(x%mim) .or. mp_failed(y%mim))
        else if (operation == pow) then
            if (integer_order(x%mim, 0_c_int64_t) == 0 .and. integer_order(y%mim, 0_c_int64_t) == 0) call&
                & refuse_zero_power(r)
        end if
    end subroutine combine_im_im

    integer function order_im_im(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        r = integer_order(x%mim, y%mim)
        kflag = 0
        if (r == unordered) call conclude_integer("a comparison", .true.)
    end function order_im_im

    impure elemental subroutine combine_im_zm(operation, x, y, r)
        integer, value :: operation
        type(im), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm), intent(inout) :: r
        call combine(operation, to_fm(x), y, r)
    end subroutine combine_im_zm

    integer function order_im_zm(x, y) result(r)
        type(im), intent(in) :: x
        type(zm), intent(in) :: y
        r = order(exact(x), y)
    end function order_im_zm

    impure elemental subroutine combine_zm_int(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x
        integer, intent(in) :: y
        type(zm), intent(inout) :: r
        call combine(operation, x, to_fm(y), r)
    end subroutine combine_zm_int

    integer function order_zm_int(x, y) result(r)
        type(zm), intent(in) :: x
        integer, intent(in) :: y
        r = order(x, exact(y))
    end function order_zm_int

    impure elemental subroutine combine_zm_sp(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x
        real(c_float), intent(in) :: y
        type(zm), intent(inout) :: r
        call combine(operation, x, to_fm(y), r)
    end subroutine combine_zm_sp

    integer function order_zm_sp(x, y) result(r)
        type(zm), intent(in) :: x
        real(c_float), intent(in) :: y
        r = order(x, exact(y))
    end function order_zm_sp

    impure elemental subroutine combine_zm_dp(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x
        real(c_double), intent(in) :: y
        type(zm), intent(inout) :: r
        call combine(operation, x, to_fm(y), r)
    end subroutine combine_zm_dp

    integer function order_zm_dp(x, y) result(r)
        type(zm), intent(in) :: x
        real(c_double), intent(in) :: y
        r = order(x, exact(y))
    end function order_zm_dp

    impure elemental subroutine combine_zm_spz(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x
        complex(c_float), intent(in) :: y
        type(zm), intent(inout) :: r
        call combine(operation, x, to_zm(y), r)
    end subroutine combine_zm_spz

    integer function order_zm_spz(x, y) result(r)
        type(zm), intent(in) :: x
        complex(c_float), intent(in) :: y
        r = order(x, exact(y))
    end function order_zm_spz

    impure elemental subroutine combine_zm_dpz(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x
        complex(c_double), intent(in) :: y
        type(zm), intent(inout) :: r
        call combine(operation, x, to_zm(y), r)
    end subroutine combine_zm_dpz

    integer function order_zm_dpz(x, y) result(r)
        type(zm), intent(in) :: x
        complex(c_double), intent(in) :: y
        r = order(x, exact(y))
    end function order_zm_dpz

    impure elemental subroutine combine_zm_fm(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x
        type(fm), intent(in) :: y
        type(zm), intent(inout) :: r
        type(multi) :: zero
        if (operation == mul .or. operation == div) then
            call by_parts(operation, x%mzm(1), y%mfm, x%mzm(2), y%mfm, r)
        else
            call make_zero(zero)
            call complex_operation(operation, x%mzm(1), x%mzm(2), y%mfm, zero, r)
        end if
    end subroutine combine_zm_fm

    integer function order_zm_fm(x, y) result(r)
        type(zm), intent(in) :: x
        type(fm), intent(in) :: y
        type(multi) :: zero
        call make_zero(zero)
        r = complex_order(x%mzm(1), x%mzm(2), y%mfm, zero)
    end function order_zm_fm

    impure elemental subroutine combine_zm_im(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x
        type(im), intent(in) :: y
        type(zm), intent(inout) :: r
        call combine(operation, x, to_fm(y), r)
    end subroutine combine_zm_im

    integer function order_zm_im(x, y) result(r)
        type(zm), intent(in) :: x
        type(im), intent(in) :: y
        r = order(x, exact(y))
    end function order_zm_im

    impure elemental subroutine combine_zm_zm(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm), intent(inout) :: r
        call complex_operation(operation, x%mzm(1), x%mzm(2), y%mzm(1), y%mzm(2), r)
    end subroutine combine_zm_zm

    integer function order_zm_zm(x, y) result(r)
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y
        r = complex_order(x%mzm(1), x%mzm(2), y%mzm(1), y%mzm(2))
    end function order_zm_zm

    subroutine refuse_zero_power(r)
        type(im), intent(inout) :: r
        r%mim = mp_integer(failure(IBETA_ERROR_DOMAIN, "**: 0**0 has no value"))
        call warn_of_library("**")
    end subroutine refuse_zero_power
end module ibeta_fm_arithmetic

!> The loops of the operators on vectors and matrices.
module ibeta_fm_loops
    use, intrinsic :: iso_c_binding, only: c_double, c_float
    use fmvals, only: fm, im, zm
    use ibeta_fm_settings, only: invalid, warn
    use ibeta_fm_arithmetic, only: combine
    implicit none
    private
    public :: each_int1_fm1, each_int0_fm1, each_int2_fm2, each_int0_fm2, each_int1_im1, each_int0_im1, each_int2_im2,&
        & each_int0_im2, each_int1_zm1, each_int0_zm1, each_int2_zm2, each_int0_zm2, each_sp1_fm1, each_sp0_fm1,&
        & each_sp2_fm2, each_sp0_fm2, each_dp1_fm1, each_dp0_fm1, each_dp2_fm2, each_dp0_fm2, each_dp1_zm1,&
        & each_dp0_zm1, each_dp2_zm2, each_dp0_zm2, each_fm1_int1, each_fm1_int0, each_fm2_int2, each_fm2_int0,&
        & each_fm1_sp1, each_fm1_sp0, each_fm2_sp2, each_fm2_sp0, each_fm1_dp1, each_fm1_dp0, each_fm2_dp2,&
        & each_fm2_dp0, each_fm1_fm1, each_fm1_fm0, each_fm0_fm1, each_fm2_fm2, each_fm2_fm0, each_fm0_fm2,&
        & each_fm1_zm1, each_fm1_zm0, each_fm0_zm1, each_fm2_zm2, each_fm2_zm0, each_fm0_zm2, each_im1_int1,&
        & each_im1_int0, each_im2_int2, each_im2_int0, each_im1_im1, each_im1_im0, each_im0_im1, each_im2_im2,&
        & each_im2_im0, each_im0_im2, each_zm1_int1, each_zm1_int0, each_zm2_int2, each_zm2_int0, each_zm1_dp1,&
        & each_zm1_dp0, each_zm2_dp2, each_zm2_dp0, each_zm1_fm1, each_zm1_fm0, each_zm0_fm1, each_zm2_fm2,&
        & each_zm2_fm0, each_zm0_fm2, each_zm1_zm1, each_zm1_zm0, each_zm0_zm1, each_zm2_zm2, each_zm2_zm0, each_zm0_zm2

contains

    logical function conform(x, y)
        integer, intent(in) :: x(:), y(:)
        conform = all(x == y)
        if (.not. conform) call warn(invalid, "an array expression", "the shapes differ. The result is left unassigned.")
    end function conform

    subroutine each_int1_fm1(operation, x, y, r)
        integer, value :: operation
        integer, intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(fm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_int1_fm1

    subroutine each_int0_fm1(operation, x, y, r)
        integer, value :: operation
        integer, intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(fm), allocatable, intent(inout) :: r(:)
        allocate (r(size(y, 1)))
        call combine(operation, x, y, r)
    end subroutine each_int0_fm1

    subroutine each_int2_fm2(operation, x, y, r)
        integer, value :: operation
        integer, intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_int2_fm2

    subroutine each_int0_fm2(operation, x, y, r)
        integer, value :: operation
        integer, intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(y, 1), size(y, 2)))
        call combine(operation, x, y, r)
    end subroutine each_int0_fm2

    subroutine each_int1_im1(operation, x, y, r)
        integer, value :: operation
        integer, intent(in) :: x(:)
        type(im), intent(in) :: y(:)
        type(im), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_int1_im1

    subroutine each_int0_im1(operation, x, y, r)
        integer, value :: operation
        integer, intent(in) :: x
        type(im), intent(in) :: y(:)
        type(im), allocatable, intent(inout) :: r(:)
        allocate (r(size(y, 1)))
        call combine(operation, x, y, r)
    end subroutine each_int0_im1

    subroutine each_int2_im2(operation, x, y, r)
        integer, value :: operation
        integer, intent(in) :: x(:, :)
        type(im), intent(in) :: y(:, :)
        type(im), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_int2_im2

    subroutine each_int0_im2(operation, x, y, r)
        integer, value :: operation
        integer, intent(in) :: x
        type(im), intent(in) :: y(:, :)
        type(im), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(y, 1), size(y, 2)))
        call combine(operation, x, y, r)
    end subroutine each_int0_im2

    subroutine each_int1_zm1(operation, x, y, r)
        integer, value :: operation
        integer, intent(in) :: x(:)
        type(zm), intent(in) :: y(:)
        type(zm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_int1_zm1

    subroutine each_int0_zm1(operation, x, y, r)
        integer, value :: operation
        integer, intent(in) :: x
        type(zm), intent(in) :: y(:)
        type(zm), allocatable, intent(inout) :: r(:)
        allocate (r(size(y, 1)))
        call combine(operation, x, y, r)
    end subroutine each_int0_zm1

    subroutine each_int2_zm2(operation, x, y, r)
        integer, value :: operation
        integer, intent(in) :: x(:, :)
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_int2_zm2

    subroutine each_int0_zm2(operation, x, y, r)
        integer, value :: operation
        integer, intent(in) :: x
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(y, 1), size(y, 2)))
        call combine(operation, x, y, r)
    end subroutine each_int0_zm2

    subroutine each_sp1_fm1(operation, x, y, r)
        integer, value :: operation
        real(c_float), intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(fm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_sp1_fm1

    subroutine each_sp0_fm1(operation, x, y, r)
        integer, value :: operation
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(fm), allocatable, intent(inout) :: r(:)
        allocate (r(size(y, 1)))
        call combine(operation, x, y, r)
    end subroutine each_sp0_fm1

    subroutine each_sp2_fm2(operation, x, y, r)
        integer, value :: operation
        real(c_float), intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_sp2_fm2

    subroutine each_sp0_fm2(operation, x, y, r)
        integer, value :: operation
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(y, 1), size(y, 2)))
        call combine(operation, x, y, r)
    end subroutine each_sp0_fm2

    subroutine each_dp1_fm1(operation, x, y, r)
        integer, value :: operation
        real(c_double), intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(fm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_dp1_fm1

    subroutine each_dp0_fm1(operation, x, y, r)
        integer, value :: operation
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(fm), allocatable, intent(inout) :: r(:)
        allocate (r(size(y, 1)))
        call combine(operation, x, y, r)
    end subroutine each_dp0_fm1

    subroutine each_dp2_fm2(operation, x, y, r)
        integer, value :: operation
        real(c_double), intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_dp2_fm2

    subroutine each_dp0_fm2(operation, x, y, r)
        integer, value :: operation
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(y, 1), size(y, 2)))
        call combine(operation, x, y, r)
    end subroutine each_dp0_fm2

    subroutine each_dp1_zm1(operation, x, y, r)
        integer, value :: operation
        real(c_double), intent(in) :: x(:)
        type(zm), intent(in) :: y(:)
        type(zm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_dp1_zm1

    subroutine each_dp0_zm1(operation, x, y, r)
        integer, value :: operation
        real(c_double), intent(in) :: x
        type(zm), intent(in) :: y(:)
        type(zm), allocatable, intent(inout) :: r(:)
        allocate (r(size(y, 1)))
        call combine(operation, x, y, r)
    end subroutine each_dp0_zm1

    subroutine each_dp2_zm2(operation, x, y, r)
        integer, value :: operation
        real(c_double), intent(in) :: x(:, :)
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_dp2_zm2

    subroutine each_dp0_zm2(operation, x, y, r)
        integer, value :: operation
        real(c_double), intent(in) :: x
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(y, 1), size(y, 2)))
        call combine(operation, x, y, r)
    end subroutine each_dp0_zm2

    subroutine each_fm1_int1(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x(:)
        integer, intent(in) :: y(:)
        type(fm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_fm1_int1

    subroutine each_fm1_int0(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x(:)
        integer, intent(in) :: y
        type(fm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        call combine(operation, x, y, r)
    end subroutine each_fm1_int0

    subroutine each_fm2_int2(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x(:, :)
        integer, intent(in) :: y(:, :)
        type(fm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_fm2_int2

    subroutine each_fm2_int0(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x(:, :)
        integer, intent(in) :: y
        type(fm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        call combine(operation, x, y, r)
    end subroutine each_fm2_int0

    subroutine each_fm1_sp1(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x(:)
        real(c_float), intent(in) :: y(:)
        type(fm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_fm1_sp1

    subroutine each_fm1_sp0(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x(:)
        real(c_float), intent(in) :: y
        type(fm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        call combine(operation, x, y, r)
    end subroutine each_fm1_sp0

    subroutine each_fm2_sp2(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x(:, :)
        real(c_float), intent(in) :: y(:, :)
        type(fm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_fm2_sp2

    subroutine each_fm2_sp0(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x(:, :)
        real(c_float), intent(in) :: y
        type(fm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        call combine(operation, x, y, r)
    end subroutine each_fm2_sp0

    subroutine each_fm1_dp1(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x(:)
        real(c_double), intent(in) :: y(:)
        type(fm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_fm1_dp1

    subroutine each_fm1_dp0(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x(:)
        real(c_double), intent(in) :: y
        type(fm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        call combine(operation, x, y, r)
    end subroutine each_fm1_dp0

    subroutine each_fm2_dp2(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y(:, :)
        type(fm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_fm2_dp2

    subroutine each_fm2_dp0(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y
        type(fm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        call combine(operation, x, y, r)
    end subroutine each_fm2_dp0

    subroutine each_fm1_fm1(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(fm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_fm1_fm1

    subroutine each_fm1_fm0(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x(:)
        type(fm), intent(in) :: y
        type(fm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        call combine(operation, x, y, r)
    end subroutine each_fm1_fm0

    subroutine each_fm0_fm1(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(fm), allocatable, intent(inout) :: r(:)
        allocate (r(size(y, 1)))
        call combine(operation, x, y, r)
    end subroutine each_fm0_fm1

    subroutine each_fm2_fm2(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_fm2_fm2

    subroutine each_fm2_fm0(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x(:, :)
        type(fm), intent(in) :: y
        type(fm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        call combine(operation, x, y, r)
    end subroutine each_fm2_fm0

    subroutine each_fm0_fm2(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(y, 1), size(y, 2)))
        call combine(operation, x, y, r)
    end subroutine each_fm0_fm2

    subroutine each_fm1_zm1(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x(:)
        type(zm), intent(in) :: y(:)
        type(zm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_fm1_zm1

    subroutine each_fm1_zm0(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x(:)
        type(zm), intent(in) :: y
        type(zm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        call combine(operation, x, y, r)
    end subroutine each_fm1_zm0

    subroutine each_fm0_zm1(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x
        type(zm), intent(in) :: y(:)
        type(zm), allocatable, intent(inout) :: r(:)
        allocate (r(size(y, 1)))
        call combine(operation, x, y, r)
    end subroutine each_fm0_zm1

    subroutine each_fm2_zm2(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x(:, :)
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_fm2_zm2

    subroutine each_fm2_zm0(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x(:, :)
        type(zm), intent(in) :: y
        type(zm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        call combine(operation, x, y, r)
    end subroutine each_fm2_zm0

    subroutine each_fm0_zm2(operation, x, y, r)
        integer, value :: operation
        type(fm), intent(in) :: x
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(y, 1), size(y, 2)))
        call combine(operation, x, y, r)
    end subroutine each_fm0_zm2

    subroutine each_im1_int1(operation, x, y, r)
        integer, value :: operation
        type(im), intent(in) :: x(:)
        integer, intent(in) :: y(:)
        type(im), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_im1_int1

    subroutine each_im1_int0(operation, x, y, r)
        integer, value :: operation
        type(im), intent(in) :: x(:)
        integer, intent(in) :: y
        type(im), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        call combine(operation, x, y, r)
    end subroutine each_im1_int0

    subroutine each_im2_int2(operation, x, y, r)
        integer, value :: operation
        type(im), intent(in) :: x(:, :)
        integer, intent(in) :: y(:, :)
        type(im), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_im2_int2

    subroutine each_im2_int0(operation, x, y, r)
        integer, value :: operation
        type(im), intent(in) :: x(:, :)
        integer, intent(in) :: y
        type(im), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        call combine(operation, x, y, r)
    end subroutine each_im2_int0

    subroutine each_im1_im1(operation, x, y, r)
        integer, value :: operation
        type(im), intent(in) :: x(:)
        type(im), intent(in) :: y(:)
        type(im), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_im1_im1

    subroutine each_im1_im0(operation, x, y, r)
        integer, value :: operation
        type(im), intent(in) :: x(:)
        type(im), intent(in) :: y
        type(im), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        call combine(operation, x, y, r)
    end subroutine each_im1_im0

    subroutine each_im0_im1(operation, x, y, r)
        integer, value :: operation
        type(im), intent(in) :: x
        type(im), intent(in) :: y(:)
        type(im), allocatable, intent(inout) :: r(:)
        allocate (r(size(y, 1)))
        call combine(operation, x, y, r)
    end subroutine each_im0_im1

    subroutine each_im2_im2(operation, x, y, r)
        integer, value :: operation
        type(im), intent(in) :: x(:, :)
        type(im), intent(in) :: y(:, :)
        type(im), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_im2_im2

    subroutine each_im2_im0(operation, x, y, r)
        integer, value :: operation
        type(im), intent(in) :: x(:, :)
        type(im), intent(in) :: y
        type(im), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        call combine(operation, x, y, r)
    end subroutine each_im2_im0

    subroutine each_im0_im2(operation, x, y, r)
        integer, value :: operation
        type(im), intent(in) :: x
        type(im), intent(in) :: y(:, :)
        type(im), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(y, 1), size(y, 2)))
        call combine(operation, x, y, r)
    end subroutine each_im0_im2

    subroutine each_zm1_int1(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x(:)
        integer, intent(in) :: y(:)
        type(zm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_zm1_int1

    subroutine each_zm1_int0(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x(:)
        integer, intent(in) :: y
        type(zm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        call combine(operation, x, y, r)
    end subroutine each_zm1_int0

    subroutine each_zm2_int2(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x(:, :)
        integer, intent(in) :: y(:, :)
        type(zm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_zm2_int2

    subroutine each_zm2_int0(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x(:, :)
        integer, intent(in) :: y
        type(zm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        call combine(operation, x, y, r)
    end subroutine each_zm2_int0

    subroutine each_zm1_dp1(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x(:)
        real(c_double), intent(in) :: y(:)
        type(zm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_zm1_dp1

    subroutine each_zm1_dp0(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x(:)
        real(c_double), intent(in) :: y
        type(zm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        call combine(operation, x, y, r)
    end subroutine each_zm1_dp0

    subroutine each_zm2_dp2(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y(:, :)
        type(zm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_zm2_dp2

    subroutine each_zm2_dp0(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y
        type(zm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        call combine(operation, x, y, r)
    end subroutine each_zm2_dp0

    subroutine each_zm1_fm1(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(zm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_zm1_fm1

    subroutine each_zm1_fm0(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x(:)
        type(fm), intent(in) :: y
        type(zm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        call combine(operation, x, y, r)
    end subroutine each_zm1_fm0

    subroutine each_zm0_fm1(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(zm), allocatable, intent(inout) :: r(:)
        allocate (r(size(y, 1)))
        call combine(operation, x, y, r)
    end subroutine each_zm0_fm1

    subroutine each_zm2_fm2(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(zm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_zm2_fm2

    subroutine each_zm2_fm0(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x(:, :)
        type(fm), intent(in) :: y
        type(zm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        call combine(operation, x, y, r)
    end subroutine each_zm2_fm0

    subroutine each_zm0_fm2(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(zm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(y, 1), size(y, 2)))
        call combine(operation, x, y, r)
    end subroutine each_zm0_fm2

    subroutine each_zm1_zm1(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x(:)
        type(zm), intent(in) :: y(:)
        type(zm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_zm1_zm1

    subroutine each_zm1_zm0(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x(:)
        type(zm), intent(in) :: y
        type(zm), allocatable, intent(inout) :: r(:)
        allocate (r(size(x, 1)))
        call combine(operation, x, y, r)
    end subroutine each_zm1_zm0

    subroutine each_zm0_zm1(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y(:)
        type(zm), allocatable, intent(inout) :: r(:)
        allocate (r(size(y, 1)))
        call combine(operation, x, y, r)
    end subroutine each_zm0_zm1

    subroutine each_zm2_zm2(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x(:, :)
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        if (conform(shape(x), shape(y))) call combine(operation, x, y, r)
    end subroutine each_zm2_zm2

    subroutine each_zm2_zm0(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x(:, :)
        type(zm), intent(in) :: y
        type(zm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(x, 1), size(x, 2)))
        call combine(operation, x, y, r)
    end subroutine each_zm2_zm0

    subroutine each_zm0_zm2(operation, x, y, r)
        integer, value :: operation
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable, intent(inout) :: r(:, :)
        allocate (r(size(y, 1), size(y, 2)))
        call combine(operation, x, y, r)
    end subroutine each_zm0_zm2
end module ibeta_fm_loops

!> The operators, on scalars and arrays.
module ibeta_fm_operators
    use, intrinsic :: iso_c_binding, only: c_double, c_float
    use fmvals, only: fm, im, zm
    use ibeta_fm_arithmetic
    use ibeta_fm_loops
    implicit none
    private

    public :: operator(+)
    interface operator(+)
        module procedure add_int_fm, add_int_im, add_int_zm, add_sp_fm, add_sp_im, add_sp_zm, add_dp_fm, add_dp_im,&
            & add_dp_zm, add_spz_fm, add_spz_im, add_spz_zm, add_dpz_fm, add_dpz_im, add_dpz_zm, add_fm_int,&
            & add_fm_sp, add_fm_dp, add_fm_spz, add_fm_dpz, add_fm_fm, add_fm_im, add_fm_zm, add_im_int, add_im_sp,&
            & add_im_dp, add_im_spz, add_im_dpz, add_im_fm, add_im_im, add_im_zm, add_zm_int, add_zm_sp, add_zm_dp,&
            & add_zm_spz, add_zm_dpz, add_zm_fm, add_zm_im, add_zm_zm, add_int1_fm1, add_int0_fm1, add_int2_fm2,&
            & add_int0_fm2, add_int1_im1, add_int0_im1, add_int2_im2, add_int0_im2, add_int1_zm1, add_int0_zm1,&
            & add_int2_zm2, add_int0_zm2, add_sp1_fm1, add_sp0_fm1, add_sp2_fm2, add_sp0_fm2, add_dp1_fm1,&
            & add_dp0_fm1, add_dp2_fm2, add_dp0_fm2, add_dp1_zm1, add_dp0_zm1, add_dp2_zm2, add_dp0_zm2, add_fm1_int1,&
            & add_fm1_int0, add_fm2_int2, add_fm2_int0, add_fm1_sp1, add_fm1_sp0, add_fm2_sp2, add_fm2_sp0,&
            & add_fm1_dp1, add_fm1_dp0, add_fm2_dp2, add_fm2_dp0, add_fm1_fm1, add_fm1_fm0, add_fm0_fm1, add_fm2_fm2,&
            & add_fm2_fm0, add_fm0_fm2, add_fm1_zm1, add_fm1_zm0, add_fm0_zm1, add_fm2_zm2, add_fm2_zm0, add_fm0_zm2,&
            & add_im1_int1, add_im1_int0, add_im2_int2, add_im2_int0, add_im1_im1, add_im1_im0, add_im0_im1,&
            & add_im2_im2, add_im2_im0, add_im0_im2, add_zm1_int1, add_zm1_int0, add_zm2_int2, add_zm2_int0,&
            & add_zm1_dp1, add_zm1_dp0, add_zm2_dp2, add_zm2_dp0, add_zm1_fm1, add_zm1_fm0, add_zm0_fm1, add_zm2_fm2,&
            & add_zm2_fm0, add_zm0_fm2, add_zm1_zm1, add_zm1_zm0, add_zm0_zm1, add_zm2_zm2, add_zm2_zm0, add_zm0_zm2,&
            & add_fm, add_fm_1, add_fm_2, add_im, add_im_1, add_im_2, add_zm, add_zm_1, add_zm_2
    end interface operator(+)

    public :: operator(-)
    interface operator(-)
        module procedure sub_int_fm, sub_int_im, sub_int_zm, sub_sp_fm, sub_sp_im, sub_sp_zm, sub_dp_fm, sub_dp_im,&
            & sub_dp_zm, sub_spz_fm, sub_spz_im, sub_spz_zm, sub_dpz_fm, sub_dpz_im, sub_dpz_zm, sub_fm_int,&
            & sub_fm_sp, sub_fm_dp, sub_fm_spz, sub_fm_dpz, sub_fm_fm, sub_fm_im, sub_fm_zm, sub_im_int, sub_im_sp,&
            & sub_im_dp, sub_im_spz, sub_im_dpz, sub_im_fm, sub_im_im, sub_im_zm, sub_zm_int, sub_zm_sp, sub_zm_dp,&
            & sub_zm_spz, sub_zm_dpz, sub_zm_fm, sub_zm_im, sub_zm_zm, sub_int1_fm1, sub_int0_fm1, sub_int2_fm2,&
            & sub_int0_fm2, sub_int1_im1, sub_int0_im1, sub_int2_im2, sub_int0_im2, sub_int1_zm1, sub_int0_zm1,&
            & sub_int2_zm2, sub_int0_zm2, sub_sp1_fm1, sub_sp0_fm1, sub_sp2_fm2, sub_sp0_fm2, sub_dp1_fm1,&
            & sub_dp0_fm1, sub_dp2_fm2, sub_dp0_fm2, sub_dp1_zm1, sub_dp0_zm1, sub_dp2_zm2, sub_dp0_zm2, sub_fm1_int1,&
            & sub_fm1_int0, sub_fm2_int2, sub_fm2_int0, sub_fm1_sp1, sub_fm1_sp0, sub_fm2_sp2, sub_fm2_sp0,&
            & sub_fm1_dp1, sub_fm1_dp0, sub_fm2_dp2, sub_fm2_dp0, sub_fm1_fm1, sub_fm1_fm0, sub_fm0_fm1, sub_fm2_fm2,&
            & sub_fm2_fm0, sub_fm0_fm2, sub_fm1_zm1, sub_fm1_zm0, sub_fm0_zm1, sub_fm2_zm2, sub_fm2_zm0, sub_fm0_zm2,&
            & sub_im1_int1, sub_im1_int0, sub_im2_int2, sub_im2_int0, sub_im1_im1, sub_im1_im0, sub_im0_im1,&
            & sub_im2_im2, sub_im2_im0, sub_im0_im2, sub_zm1_int1, sub_zm1_int0, sub_zm2_int2, sub_zm2_int0,&
            & sub_zm1_dp1, sub_zm1_dp0, sub_zm2_dp2, sub_zm2_dp0, sub_zm1_fm1, sub_zm1_fm0, sub_zm0_fm1, sub_zm2_fm2,&
            & sub_zm2_fm0, sub_zm0_fm2, sub_zm1_zm1, sub_zm1_zm0, sub_zm0_zm1, sub_zm2_zm2, sub_zm2_zm0, sub_zm0_zm2,&
            & sub_fm, sub_fm_1, sub_fm_2, sub_im, sub_im_1, sub_im_2, sub_zm, sub_zm_1, sub_zm_2
    end interface operator(-)

    public :: operator(*)
    interface operator(*)
        module procedure mul_int_fm, mul_int_im, mul_int_zm, mul_sp_fm, mul_sp_im, mul_sp_zm, mul_dp_fm, mul_dp_im,&
            & mul_dp_zm, mul_spz_fm, mul_spz_im, mul_spz_zm, mul_dpz_fm, mul_dpz_im, mul_dpz_zm, mul_fm_int,&
            & mul_fm_sp, mul_fm_dp, mul_fm_spz, mul_fm_dpz, mul_fm_fm, mul_fm_im, mul_fm_zm, mul_im_int, mul_im_sp,&
            & mul_im_dp, mul_im_spz, mul_im_dpz, mul_im_fm, mul_im_im, mul_im_zm, mul_zm_int, mul_zm_sp, mul_zm_dp,&
            & mul_zm_spz, mul_zm_dpz, mul_zm_fm, mul_zm_im, mul_zm_zm, mul_int1_fm1, mul_int0_fm1, mul_int2_fm2,&
            & mul_int0_fm2, mul_int1_im1, mul_int0_im1, mul_int2_im2, mul_int0_im2, mul_int1_zm1, mul_int0_zm1,&
            & mul_int2_zm2, mul_int0_zm2, mul_sp1_fm1, mul_sp0_fm1, mul_sp2_fm2, mul_sp0_fm2, mul_dp1_fm1,&
            & mul_dp0_fm1, mul_dp2_fm2, mul_dp0_fm2, mul_dp1_zm1, mul_dp0_zm1, mul_dp2_zm2, mul_dp0_zm2, mul_fm1_int1,&
            & mul_fm1_int0, mul_fm2_int2, mul_fm2_int0, mul_fm1_sp1, mul_fm1_sp0, mul_fm2_sp2, mul_fm2_sp0,&
            & mul_fm1_dp1, mul_fm1_dp0, mul_fm2_dp2, mul_fm2_dp0, mul_fm1_fm1, mul_fm1_fm0, mul_fm0_fm1, mul_fm2_fm2,&
            & mul_fm2_fm0, mul_fm0_fm2, mul_fm1_zm1, mul_fm1_zm0, mul_fm0_zm1, mul_fm2_zm2, mul_fm2_zm0, mul_fm0_zm2,&
            & mul_im1_int1, mul_im1_int0, mul_im2_int2, mul_im2_int0, mul_im1_im1, mul_im1_im0, mul_im0_im1,&
            & mul_im2_im2, mul_im2_im0, mul_im0_im2, mul_zm1_int1, mul_zm1_int0, mul_zm2_int2, mul_zm2_int0,&
            & mul_zm1_dp1, mul_zm1_dp0, mul_zm2_dp2, mul_zm2_dp0, mul_zm1_fm1, mul_zm1_fm0, mul_zm0_fm1, mul_zm2_fm2,&
            & mul_zm2_fm0, mul_zm0_fm2, mul_zm1_zm1, mul_zm1_zm0, mul_zm0_zm1, mul_zm2_zm2, mul_zm2_zm0, mul_zm0_zm2
    end interface operator(*)

    public :: operator(/)
    interface operator(/)
        module procedure div_int_fm, div_int_im, div_int_zm, div_sp_fm, div_sp_im, div_sp_zm, div_dp_fm, div_dp_im,&
            & div_dp_zm, div_spz_fm, div_spz_im, div_spz_zm, div_dpz_fm, div_dpz_im, div_dpz_zm, div_fm_int,&
            & div_fm_sp, div_fm_dp, div_fm_spz, div_fm_dpz, div_fm_fm, div_fm_im, div_fm_zm, div_im_int, div_im_sp,&
            & div_im_dp, div_im_spz, div_im_dpz, div_im_fm, div_im_im, div_im_zm, div_zm_int, div_zm_sp, div_zm_dp,&
            & div_zm_spz, div_zm_dpz, div_zm_fm, div_zm_im, div_zm_zm, div_int1_fm1, div_int0_fm1, div_int2_fm2,&
            & div_int0_fm2, div_int1_im1, div_int0_im1, div_int2_im2, div_int0_im2, div_int1_zm1, div_int0_zm1,&
            & div_int2_zm2, div_int0_zm2, div_sp1_fm1, div_sp0_fm1, div_sp2_fm2, div_sp0_fm2, div_dp1_fm1,&
            & div_dp0_fm1, div_dp2_fm2, div_dp0_fm2, div_dp1_zm1, div_dp0_zm1, div_dp2_zm2, div_dp0_zm2, div_fm1_int1,&
            & div_fm1_int0, div_fm2_int2, div_fm2_int0, div_fm1_sp1, div_fm1_sp0, div_fm2_sp2, div_fm2_sp0,&
            & div_fm1_dp1, div_fm1_dp0, div_fm2_dp2, div_fm2_dp0, div_fm1_fm1, div_fm1_fm0, div_fm0_fm1, div_fm2_fm2,&
            & div_fm2_fm0, div_fm0_fm2, div_fm1_zm1, div_fm1_zm0, div_fm0_zm1, div_fm2_zm2, div_fm2_zm0, div_fm0_zm2,&
            & div_im1_int1, div_im1_int0, div_im2_int2, div_im2_int0, div_im1_im1, div_im1_im0, div_im0_im1,&
            & div_im2_im2, div_im2_im0, div_im0_im2, div_zm1_int1, div_zm1_int0, div_zm2_int2, div_zm2_int0,&
            & div_zm1_dp1, div_zm1_dp0, div_zm2_dp2, div_zm2_dp0, div_zm1_fm1, div_zm1_fm0, div_zm0_fm1, div_zm2_fm2,&
            & div_zm2_fm0, div_zm0_fm2, div_zm1_zm1, div_zm1_zm0, div_zm0_zm1, div_zm2_zm2, div_zm2_zm0, div_zm0_zm2
    end interface operator(/)

    public :: operator(**)
    interface operator(**)
        module procedure pow_int_fm, pow_int_im, pow_int_zm, pow_sp_fm, pow_sp_im, pow_sp_zm, pow_dp_fm, pow_dp_im,&
            & pow_dp_zm, pow_spz_fm, pow_spz_im, pow_spz_zm, pow_dpz_fm, pow_dpz_im, pow_dpz_zm, pow_fm_int,&
            & pow_fm_sp, pow_fm_dp, pow_fm_spz, pow_fm_dpz, pow_fm_fm, pow_fm_im, pow_fm_zm, pow_im_int, pow_im_sp,&
            & pow_im_dp, pow_im_spz, pow_im_dpz, pow_im_fm, pow_im_im, pow_im_zm, pow_zm_int, pow_zm_sp, pow_zm_dp,&
            & pow_zm_spz, pow_zm_dpz, pow_zm_fm, pow_zm_im, pow_zm_zm, pow_fm1_int0, pow_fm2_int0, pow_im1_int0,&
            & pow_im2_int0, pow_zm1_int0, pow_zm2_int0
    end interface operator(**)

    public :: operator(==)
    interface operator(==)
        module procedure eq_int_fm, eq_int_im, eq_int_zm, eq_sp_fm, eq_sp_im, eq_sp_zm, eq_dp_fm, eq_dp_im, eq_dp_zm,&
            & eq_spz_fm, eq_spz_im, eq_spz_zm, eq_dpz_fm, eq_dpz_im, eq_dpz_zm, eq_fm_int, eq_fm_sp, eq_fm_dp,&
            & eq_fm_spz, eq_fm_dpz, eq_fm_fm, eq_fm_im, eq_fm_zm, eq_im_int, eq_im_sp, eq_im_dp, eq_im_spz, eq_im_dpz,&
            & eq_im_fm, eq_im_im, eq_im_zm, eq_zm_int, eq_zm_sp, eq_zm_dp, eq_zm_spz, eq_zm_dpz, eq_zm_fm, eq_zm_im,&
            & eq_zm_zm
    end interface operator(==)

    public :: operator(/=)
    interface operator(/=)
        module procedure ne_int_fm, ne_int_im, ne_int_zm, ne_sp_fm, ne_sp_im, ne_sp_zm, ne_dp_fm, ne_dp_im, ne_dp_zm,&
            & ne_spz_fm, ne_spz_im, ne_spz_zm, ne_dpz_fm, ne_dpz_im, ne_dpz_zm, ne_fm_int, ne_fm_sp, ne_fm_dp,&
            & ne_fm_spz, ne_fm_dpz, ne_fm_fm, ne_fm_im, ne_fm_zm, ne_im_int, ne_im_sp, ne_im_dp, ne_im_spz, ne_im_dpz,&
            & ne_im_fm, ne_im_im, ne_im_zm, ne_zm_int, ne_zm_sp, ne_zm_dp, ne_zm_spz, ne_zm_dpz, ne_zm_fm, ne_zm_im,&
            & ne_zm_zm
    end interface operator(/=)

    public :: operator(<)
    interface operator(<)
        module procedure lt_int_fm, lt_int_im, lt_sp_fm, lt_sp_im, lt_dp_fm, lt_dp_im, lt_fm_int, lt_fm_sp, lt_fm_dp,&
            & lt_fm_fm, lt_fm_im, lt_im_int, lt_im_sp, lt_im_dp, lt_im_fm, lt_im_im
    end interface operator(<)

    public :: operator(<=)
    interface operator(<=)
        module procedure le_int_fm, le_int_im, le_sp_fm, le_sp_im, le_dp_fm, le_dp_im, le_fm_int, le_fm_sp, le_fm_dp,&
            & le_fm_fm, le_fm_im, le_im_int, le_im_sp, le_im_dp, le_im_fm, le_im_im
    end interface operator(<=)

    public :: operator(>)
    interface operator(>)
        module procedure gt_int_fm, gt_int_im, gt_sp_fm, gt_sp_im, gt_dp_fm, gt_dp_im, gt_fm_int, gt_fm_sp, gt_fm_dp,&
            & gt_fm_fm, gt_fm_im, gt_im_int, gt_im_sp, gt_im_dp, gt_im_fm, gt_im_im
    end interface operator(>)

    public :: operator(>=)
    interface operator(>=)
        module procedure ge_int_fm, ge_int_im, ge_sp_fm, ge_sp_im, ge_dp_fm, ge_dp_im, ge_fm_int, ge_fm_sp, ge_fm_dp,&
            & ge_fm_fm, ge_fm_im, ge_im_int, ge_im_sp, ge_im_dp, ge_im_fm, ge_im_im
    end interface operator(>=)

contains

    impure elemental function add_int_fm(x, y) result(r)
        integer, intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call combine(add, x, y, r)
    end function add_int_fm

    impure elemental function add_int_im(x, y) result(r)
        integer, intent(in) :: x
        type(im), intent(in) :: y
        type(im) :: r
        call combine(add, x, y, r)
    end function add_int_im

    impure elemental function add_int_zm(x, y) result(r)
        integer, intent(in) :: x
        type(zm), intent(in) :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_int_zm

    impure elemental function add_sp_fm(x, y) result(r)
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call combine(add, x, y, r)
    end function add_sp_fm

    impure elemental function add_sp_im(x, y) result(r)
        real(c_float), intent(in) :: x
        type(im), intent(in), value :: y
        type(fm) :: r
        call combine(add, x, y, r)
    end function add_sp_im

    impure elemental function add_sp_zm(x, y) result(r)
        real(c_float), intent(in) :: x
        type(zm), intent(in), value :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_sp_zm

    impure elemental function add_dp_fm(x, y) result(r)
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call combine(add, x, y, r)
    end function add_dp_fm

    impure elemental function add_dp_im(x, y) result(r)
        real(c_double), intent(in) :: x
        type(im), intent(in), value :: y
        type(fm) :: r
        call combine(add, x, y, r)
    end function add_dp_im

    impure elemental function add_dp_zm(x, y) result(r)
        real(c_double), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_dp_zm

    impure elemental function add_spz_fm(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(fm), intent(in), value :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_spz_fm

    impure elemental function add_spz_im(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(im), intent(in), value :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_spz_im

    impure elemental function add_spz_zm(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(zm), intent(in), value :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_spz_zm

    impure elemental function add_dpz_fm(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(fm), intent(in), value :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_dpz_fm

    impure elemental function add_dpz_im(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(im), intent(in), value :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_dpz_im

    impure elemental function add_dpz_zm(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(zm), intent(in), value :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_dpz_zm

    impure elemental function add_fm_int(x, y) result(r)
        type(fm), intent(in) :: x
        integer, intent(in) :: y
        type(fm) :: r
        call combine(add, x, y, r)
    end function add_fm_int

    impure elemental function add_fm_sp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_float), intent(in) :: y
        type(fm) :: r
        call combine(add, x, y, r)
    end function add_fm_sp

    impure elemental function add_fm_dp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_double), intent(in) :: y
        type(fm) :: r
        call combine(add, x, y, r)
    end function add_fm_dp

    impure elemental function add_fm_spz(x, y) result(r)
        type(fm), intent(in), value :: x
        complex(c_float), intent(in) :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_fm_spz

    impure elemental function add_fm_dpz(x, y) result(r)
        type(fm), intent(in), value :: x
        complex(c_double), intent(in) :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_fm_dpz

    impure elemental function add_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call combine(add, x, y, r)
    end function add_fm_fm

    impure elemental function add_fm_im(x, y) result(r)
        type(fm), intent(in), value :: x
        type(im), intent(in), value :: y
        type(fm) :: r
        call combine(add, x, y, r)
    end function add_fm_im

    impure elemental function add_fm_zm(x, y) result(r)
        type(fm), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_fm_zm

    impure elemental function add_im_int(x, y) result(r)
        type(im), intent(in) :: x
        integer, intent(in) :: y
        type(im) :: r
        call combine(add, x, y, r)
    end function add_im_int

    impure elemental function add_im_sp(x, y) result(r)
        type(im), intent(in), value :: x
        real(c_float), intent(in) :: y
        type(fm) :: r
        call combine(add, x, y, r)
    end function add_im_sp

    impure elemental function add_im_dp(x, y) result(r)
        type(im), intent(in), value :: x
        real(c_double), intent(in) :: y
        type(fm) :: r
        call combine(add, x, y, r)
    end function add_im_dp

    impure elemental function add_im_spz(x, y) result(r)
        type(im), intent(in), value :: x
        complex(c_float), intent(in) :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_im_spz

    impure elemental function add_im_dpz(x, y) result(r)
        type(im), intent(in), value :: x
        complex(c_double), intent(in) :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_im_dpz

    impure elemental function add_im_fm(x, y) result(r)
        type(im), intent(in), value :: x
        type(fm), intent(in), value :: y
        type(fm) :: r
        call combine(add, x, y, r)
    end function add_im_fm

    impure elemental function add_im_im(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im) :: r
        call combine(add, x, y, r)
    end function add_im_im

    impure elemental function add_im_zm(x, y) result(r)
        type(im), intent(in), value :: x
        type(zm), intent(in), value :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_im_zm

    impure elemental function add_zm_int(x, y) result(r)
        type(zm), intent(in) :: x
        integer, intent(in) :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_zm_int

    impure elemental function add_zm_sp(x, y) result(r)
        type(zm), intent(in), value :: x
        real(c_float), intent(in) :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_zm_sp

    impure elemental function add_zm_dp(x, y) result(r)
        type(zm), intent(in) :: x
        real(c_double), intent(in) :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_zm_dp

    impure elemental function add_zm_spz(x, y) result(r)
        type(zm), intent(in), value :: x
        complex(c_float), intent(in) :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_zm_spz

    impure elemental function add_zm_dpz(x, y) result(r)
        type(zm), intent(in), value :: x
        complex(c_double), intent(in) :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_zm_dpz

    impure elemental function add_zm_fm(x, y) result(r)
        type(zm), intent(in) :: x
        type(fm), intent(in) :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_zm_fm

    impure elemental function add_zm_im(x, y) result(r)
        type(zm), intent(in), value :: x
        type(im), intent(in), value :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_zm_im

    impure elemental function add_zm_zm(x, y) result(r)
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm) :: r
        call combine(add, x, y, r)
    end function add_zm_zm

    function add_int1_fm1(x, y) result(r)
        integer, intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_int1_fm1(add, x, y, r)
    end function add_int1_fm1

    function add_int0_fm1(x, y) result(r)
        integer, intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_int0_fm1(add, x, y, r)
    end function add_int0_fm1

    function add_int2_fm2(x, y) result(r)
        integer, intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_int2_fm2(add, x, y, r)
    end function add_int2_fm2

    function add_int0_fm2(x, y) result(r)
        integer, intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_int0_fm2(add, x, y, r)
    end function add_int0_fm2

    function add_int1_im1(x, y) result(r)
        integer, intent(in) :: x(:)
        type(im), intent(in) :: y(:)
        type(im), allocatable :: r(:)
        call each_int1_im1(add, x, y, r)
    end function add_int1_im1

    function add_int0_im1(x, y) result(r)
        integer, intent(in) :: x
        type(im), intent(in) :: y(:)
        type(im), allocatable :: r(:)
        call each_int0_im1(add, x, y, r)
    end function add_int0_im1

    function add_int2_im2(x, y) result(r)
        integer, intent(in) :: x(:, :)
        type(im), intent(in) :: y(:, :)
        type(im), allocatable :: r(:, :)
        call each_int2_im2(add, x, y, r)
    end function add_int2_im2

    function add_int0_im2(x, y) result(r)
        integer, intent(in) :: x
        type(im), intent(in) :: y(:, :)
        type(im), allocatable :: r(:, :)
        call each_int0_im2(add, x, y, r)
    end function add_int0_im2

    function add_int1_zm1(x, y) result(r)
        integer, intent(in) :: x(:)
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_int1_zm1(add, x, y, r)
    end function add_int1_zm1

    function add_int0_zm1(x, y) result(r)
        integer, intent(in) :: x
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_int0_zm1(add, x, y, r)
    end function add_int0_zm1

    function add_int2_zm2(x, y) result(r)
        integer, intent(in) :: x(:, :)
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_int2_zm2(add, x, y, r)
    end function add_int2_zm2

    function add_int0_zm2(x, y) result(r)
        integer, intent(in) :: x
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_int0_zm2(add, x, y, r)
    end function add_int0_zm2

    function add_sp1_fm1(x, y) result(r)
        real(c_float), intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_sp1_fm1(add, x, y, r)
    end function add_sp1_fm1

    function add_sp0_fm1(x, y) result(r)
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_sp0_fm1(add, x, y, r)
    end function add_sp0_fm1

    function add_sp2_fm2(x, y) result(r)
        real(c_float), intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_sp2_fm2(add, x, y, r)
    end function add_sp2_fm2

    function add_sp0_fm2(x, y) result(r)
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_sp0_fm2(add, x, y, r)
    end function add_sp0_fm2

    function add_dp1_fm1(x, y) result(r)
        real(c_double), intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_dp1_fm1(add, x, y, r)
    end function add_dp1_fm1

    function add_dp0_fm1(x, y) result(r)
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_dp0_fm1(add, x, y, r)
    end function add_dp0_fm1

    function add_dp2_fm2(x, y) result(r)
        real(c_double), intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_dp2_fm2(add, x, y, r)
    end function add_dp2_fm2

    function add_dp0_fm2(x, y) result(r)
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_dp0_fm2(add, x, y, r)
    end function add_dp0_fm2

    function add_dp1_zm1(x, y) result(r)
        real(c_double), intent(in) :: x(:)
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_dp1_zm1(add, x, y, r)
    end function add_dp1_zm1

    function add_dp0_zm1(x, y) result(r)
        real(c_double), intent(in) :: x
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_dp0_zm1(add, x, y, r)
    end function add_dp0_zm1

    function add_dp2_zm2(x, y) result(r)
        real(c_double), intent(in) :: x(:, :)
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_dp2_zm2(add, x, y, r)
    end function add_dp2_zm2

    function add_dp0_zm2(x, y) result(r)
        real(c_double), intent(in) :: x
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_dp0_zm2(add, x, y, r)
    end function add_dp0_zm2

    function add_fm1_int1(x, y) result(r)
        type(fm), intent(in) :: x(:)
        integer, intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_fm1_int1(add, x, y, r)
    end function add_fm1_int1

    function add_fm1_int0(x, y) result(r)
        type(fm), intent(in) :: x(:)
        integer, intent(in) :: y
        type(fm), allocatable :: r(:)
        call each_fm1_int0(add, x, y, r)
    end function add_fm1_int0

    function add_fm2_int2(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        integer, intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_fm2_int2(add, x, y, r)
    end function add_fm2_int2

    function add_fm2_int0(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        integer, intent(in) :: y
        type(fm), allocatable :: r(:, :)
        call each_fm2_int0(add, x, y, r)
    end function add_fm2_int0

    function add_fm1_sp1(x, y) result(r)
        type(fm), intent(in) :: x(:)
        real(c_float), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_fm1_sp1(add, x, y, r)
    end function add_fm1_sp1

    function add_fm1_sp0(x, y) result(r)
        type(fm), intent(in) :: x(:)
        real(c_float), intent(in) :: y
        type(fm), allocatable :: r(:)
        call each_fm1_sp0(add, x, y, r)
    end function add_fm1_sp0

    function add_fm2_sp2(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        real(c_float), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_fm2_sp2(add, x, y, r)
    end function add_fm2_sp2

    function add_fm2_sp0(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        real(c_float), intent(in) :: y
        type(fm), allocatable :: r(:, :)
        call each_fm2_sp0(add, x, y, r)
    end function add_fm2_sp0

    function add_fm1_dp1(x, y) result(r)
        type(fm), intent(in) :: x(:)
        real(c_double), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_fm1_dp1(add, x, y, r)
    end function add_fm1_dp1

    function add_fm1_dp0(x, y) result(r)
        type(fm), intent(in) :: x(:)
        real(c_double), intent(in) :: y
        type(fm), allocatable :: r(:)
        call each_fm1_dp0(add, x, y, r)
    end function add_fm1_dp0

    function add_fm2_dp2(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_fm2_dp2(add, x, y, r)
    end function add_fm2_dp2

    function add_fm2_dp0(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y
        type(fm), allocatable :: r(:, :)
        call each_fm2_dp0(add, x, y, r)
    end function add_fm2_dp0

    function add_fm1_fm1(x, y) result(r)
        type(fm), intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_fm1_fm1(add, x, y, r)
    end function add_fm1_fm1

    function add_fm1_fm0(x, y) result(r)
        type(fm), intent(in) :: x(:)
        type(fm), intent(in) :: y
        type(fm), allocatable :: r(:)
        call each_fm1_fm0(add, x, y, r)
    end function add_fm1_fm0

    function add_fm0_fm1(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_fm0_fm1(add, x, y, r)
    end function add_fm0_fm1

    function add_fm2_fm2(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_fm2_fm2(add, x, y, r)
    end function add_fm2_fm2

    function add_fm2_fm0(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm), intent(in) :: y
        type(fm), allocatable :: r(:, :)
        call each_fm2_fm0(add, x, y, r)
    end function add_fm2_fm0

    function add_fm0_fm2(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_fm0_fm2(add, x, y, r)
    end function add_fm0_fm2

    function add_fm1_zm1(x, y) result(r)
        type(fm), intent(in) :: x(:)
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_fm1_zm1(add, x, y, r)
    end function add_fm1_zm1

    function add_fm1_zm0(x, y) result(r)
        type(fm), intent(in) :: x(:)
        type(zm), intent(in) :: y
        type(zm), allocatable :: r(:)
        call each_fm1_zm0(add, x, y, r)
    end function add_fm1_zm0

    function add_fm0_zm1(x, y) result(r)
        type(fm), intent(in) :: x
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_fm0_zm1(add, x, y, r)
    end function add_fm0_zm1

    function add_fm2_zm2(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_fm2_zm2(add, x, y, r)
    end function add_fm2_zm2

    function add_fm2_zm0(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        type(zm), intent(in) :: y
        type(zm), allocatable :: r(:, :)
        call each_fm2_zm0(add, x, y, r)
    end function add_fm2_zm0

    function add_fm0_zm2(x, y) result(r)
        type(fm), intent(in) :: x
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_fm0_zm2(add, x, y, r)
    end function add_fm0_zm2

    function add_im1_int1(x, y) result(r)
        type(im), intent(in) :: x(:)
        integer, intent(in) :: y(:)
        type(im), allocatable :: r(:)
        call each_im1_int1(add, x, y, r)
    end function add_im1_int1

    function add_im1_int0(x, y) result(r)
        type(im), intent(in) :: x(:)
        integer, intent(in) :: y
        type(im), allocatable :: r(:)
        call each_im1_int0(add, x, y, r)
    end function add_im1_int0

    function add_im2_int2(x, y) result(r)
        type(im), intent(in) :: x(:, :)
        integer, intent(in) :: y(:, :)
        type(im), allocatable :: r(:, :)
        call each_im2_int2(add, x, y, r)
    end function add_im2_int2

    function add_im2_int0(x, y) result(r)
        type(im), intent(in) :: x(:, :)
        integer, intent(in) :: y
        type(im), allocatable :: r(:, :)
        call each_im2_int0(add, x, y, r)
    end function add_im2_int0

    function add_im1_im1(x, y) result(r)
        type(im), intent(in) :: x(:)
        type(im), intent(in) :: y(:)
        type(im), allocatable :: r(:)
        call each_im1_im1(add, x, y, r)
    end function add_im1_im1

    function add_im1_im0(x, y) result(r)
        type(im), intent(in) :: x(:)
        type(im), intent(in) :: y
        type(im), allocatable :: r(:)
        call each_im1_im0(add, x, y, r)
    end function add_im1_im0

    function add_im0_im1(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y(:)
        type(im), allocatable :: r(:)
        call each_im0_im1(add, x, y, r)
    end function add_im0_im1

    function add_im2_im2(x, y) result(r)
        type(im), intent(in) :: x(:, :)
        type(im), intent(in) :: y(:, :)
        type(im), allocatable :: r(:, :)
        call each_im2_im2(add, x, y, r)
    end function add_im2_im2

    function add_im2_im0(x, y) result(r)
        type(im), intent(in) :: x(:, :)
        type(im), intent(in) :: y
        type(im), allocatable :: r(:, :)
        call each_im2_im0(add, x, y, r)
    end function add_im2_im0

    function add_im0_im2(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y(:, :)
        type(im), allocatable :: r(:, :)
        call each_im0_im2(add, x, y, r)
    end function add_im0_im2

    function add_zm1_int1(x, y) result(r)
        type(zm), intent(in) :: x(:)
        integer, intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm1_int1(add, x, y, r)
    end function add_zm1_int1

    function add_zm1_int0(x, y) result(r)
        type(zm), intent(in) :: x(:)
        integer, intent(in) :: y
        type(zm), allocatable :: r(:)
        call each_zm1_int0(add, x, y, r)
    end function add_zm1_int0

    function add_zm2_int2(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        integer, intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm2_int2(add, x, y, r)
    end function add_zm2_int2

    function add_zm2_int0(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        integer, intent(in) :: y
        type(zm), allocatable :: r(:, :)
        call each_zm2_int0(add, x, y, r)
    end function add_zm2_int0

    function add_zm1_dp1(x, y) result(r)
        type(zm), intent(in) :: x(:)
        real(c_double), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm1_dp1(add, x, y, r)
    end function add_zm1_dp1

    function add_zm1_dp0(x, y) result(r)
        type(zm), intent(in) :: x(:)
        real(c_double), intent(in) :: y
        type(zm), allocatable :: r(:)
        call each_zm1_dp0(add, x, y, r)
    end function add_zm1_dp0

    function add_zm2_dp2(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm2_dp2(add, x, y, r)
    end function add_zm2_dp2

    function add_zm2_dp0(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y
        type(zm), allocatable :: r(:, :)
        call each_zm2_dp0(add, x, y, r)
    end function add_zm2_dp0

    function add_zm1_fm1(x, y) result(r)
        type(zm), intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm1_fm1(add, x, y, r)
    end function add_zm1_fm1

    function add_zm1_fm0(x, y) result(r)
        type(zm), intent(in) :: x(:)
        type(fm), intent(in) :: y
        type(zm), allocatable :: r(:)
        call each_zm1_fm0(add, x, y, r)
    end function add_zm1_fm0

    function add_zm0_fm1(x, y) result(r)
        type(zm), intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm0_fm1(add, x, y, r)
    end function add_zm0_fm1

    function add_zm2_fm2(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm2_fm2(add, x, y, r)
    end function add_zm2_fm2

    function add_zm2_fm0(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        type(fm), intent(in) :: y
        type(zm), allocatable :: r(:, :)
        call each_zm2_fm0(add, x, y, r)
    end function add_zm2_fm0

    function add_zm0_fm2(x, y) result(r)
        type(zm), intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm0_fm2(add, x, y, r)
    end function add_zm0_fm2

    function add_zm1_zm1(x, y) result(r)
        type(zm), intent(in) :: x(:)
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm1_zm1(add, x, y, r)
    end function add_zm1_zm1

    function add_zm1_zm0(x, y) result(r)
        type(zm), intent(in) :: x(:)
        type(zm), intent(in) :: y
        type(zm), allocatable :: r(:)
        call each_zm1_zm0(add, x, y, r)
    end function add_zm1_zm0

    function add_zm0_zm1(x, y) result(r)
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm0_zm1(add, x, y, r)
    end function add_zm0_zm1

    function add_zm2_zm2(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm2_zm2(add, x, y, r)
    end function add_zm2_zm2

    function add_zm2_zm0(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm), intent(in) :: y
        type(zm), allocatable :: r(:, :)
        call each_zm2_zm0(add, x, y, r)
    end function add_zm2_zm0

    function add_zm0_zm2(x, y) result(r)
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm0_zm2(add, x, y, r)
    end function add_zm0_zm2

    impure elemental function sub_int_fm(x, y) result(r)
        integer, intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call combine(sub, x, y, r)
    end function sub_int_fm

    impure elemental function sub_int_im(x, y) result(r)
        integer, intent(in) :: x
        type(im), intent(in) :: y
        type(im) :: r
        call combine(sub, x, y, r)
    end function sub_int_im

    impure elemental function sub_int_zm(x, y) result(r)
        integer, intent(in) :: x
        type(zm), intent(in) :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_int_zm

    impure elemental function sub_sp_fm(x, y) result(r)
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call combine(sub, x, y, r)
    end function sub_sp_fm

    impure elemental function sub_sp_im(x, y) result(r)
        real(c_float), intent(in) :: x
        type(im), intent(in), value :: y
        type(fm) :: r
        call combine(sub, x, y, r)
    end function sub_sp_im

    impure elemental function sub_sp_zm(x, y) result(r)
        real(c_float), intent(in) :: x
        type(zm), intent(in), value :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_sp_zm

    impure elemental function sub_dp_fm(x, y) result(r)
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call combine(sub, x, y, r)
    end function sub_dp_fm

    impure elemental function sub_dp_im(x, y) result(r)
        real(c_double), intent(in) :: x
        type(im), intent(in), value :: y
        type(fm) :: r
        call combine(sub, x, y, r)
    end function sub_dp_im

    impure elemental function sub_dp_zm(x, y) result(r)
        real(c_double), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_dp_zm

    impure elemental function sub_spz_fm(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(fm), intent(in), value :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_spz_fm

    impure elemental function sub_spz_im(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(im), intent(in), value :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_spz_im

    impure elemental function sub_spz_zm(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(zm), intent(in), value :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_spz_zm

    impure elemental function sub_dpz_fm(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(fm), intent(in), value :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_dpz_fm

    impure elemental function sub_dpz_im(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(im), intent(in), value :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_dpz_im

    impure elemental function sub_dpz_zm(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(zm), intent(in), value :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_dpz_zm

    impure elemental function sub_fm_int(x, y) result(r)
        type(fm), intent(in) :: x
        integer, intent(in) :: y
        type(fm) :: r
        call combine(sub, x, y, r)
    end function sub_fm_int

    impure elemental function sub_fm_sp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_float), intent(in) :: y
        type(fm) :: r
        call combine(sub, x, y, r)
    end function sub_fm_sp

    impure elemental function sub_fm_dp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_double), intent(in) :: y
        type(fm) :: r
        call combine(sub, x, y, r)
    end function sub_fm_dp

    impure elemental function sub_fm_spz(x, y) result(r)
        type(fm), intent(in), value :: x
        complex(c_float), intent(in) :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_fm_spz

    impure elemental function sub_fm_dpz(x, y) result(r)
        type(fm), intent(in), value :: x
        complex(c_double), intent(in) :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_fm_dpz

    impure elemental function sub_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call combine(sub, x, y, r)
    end function sub_fm_fm

    impure elemental function sub_fm_im(x, y) result(r)
        type(fm), intent(in), value :: x
        type(im), intent(in), value :: y
        type(fm) :: r
        call combine(sub, x, y, r)
    end function sub_fm_im

    impure elemental function sub_fm_zm(x, y) result(r)
        type(fm), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_fm_zm

    impure elemental function sub_im_int(x, y) result(r)
        type(im), intent(in) :: x
        integer, intent(in) :: y
        type(im) :: r
        call combine(sub, x, y, r)
    end function sub_im_int

    impure elemental function sub_im_sp(x, y) result(r)
        type(im), intent(in), value :: x
        real(c_float), intent(in) :: y
        type(fm) :: r
        call combine(sub, x, y, r)
    end function sub_im_sp

    impure elemental function sub_im_dp(x, y) result(r)
        type(im), intent(in), value :: x
        real(c_double), intent(in) :: y
        type(fm) :: r
        call combine(sub, x, y, r)
    end function sub_im_dp

    impure elemental function sub_im_spz(x, y) result(r)
        type(im), intent(in), value :: x
        complex(c_float), intent(in) :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_im_spz

    impure elemental function sub_im_dpz(x, y) result(r)
        type(im), intent(in), value :: x
        complex(c_double), intent(in) :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_im_dpz

    impure elemental function sub_im_fm(x, y) result(r)
        type(im), intent(in), value :: x
        type(fm), intent(in), value :: y
        type(fm) :: r
        call combine(sub, x, y, r)
    end function sub_im_fm

    impure elemental function sub_im_im(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im) :: r
        call combine(sub, x, y, r)
    end function sub_im_im

    impure elemental function sub_im_zm(x, y) result(r)
        type(im), intent(in), value :: x
        type(zm), intent(in), value :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_im_zm

    impure elemental function sub_zm_int(x, y) result(r)
        type(zm), intent(in) :: x
        integer, intent(in) :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_zm_int

    impure elemental function sub_zm_sp(x, y) result(r)
        type(zm), intent(in), value :: x
        real(c_float), intent(in) :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_zm_sp

    impure elemental function sub_zm_dp(x, y) result(r)
        type(zm), intent(in) :: x
        real(c_double), intent(in) :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_zm_dp

    impure elemental function sub_zm_spz(x, y) result(r)
        type(zm), intent(in), value :: x
        complex(c_float), intent(in) :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_zm_spz

    impure elemental function sub_zm_dpz(x, y) result(r)
        type(zm), intent(in), value :: x
        complex(c_double), intent(in) :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_zm_dpz

    impure elemental function sub_zm_fm(x, y) result(r)
        type(zm), intent(in) :: x
        type(fm), intent(in) :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_zm_fm

    impure elemental function sub_zm_im(x, y) result(r)
        type(zm), intent(in), value :: x
        type(im), intent(in), value :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_zm_im

    impure elemental function sub_zm_zm(x, y) result(r)
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm) :: r
        call combine(sub, x, y, r)
    end function sub_zm_zm

    function sub_int1_fm1(x, y) result(r)
        integer, intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_int1_fm1(sub, x, y, r)
    end function sub_int1_fm1

    function sub_int0_fm1(x, y) result(r)
        integer, intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_int0_fm1(sub, x, y, r)
    end function sub_int0_fm1

    function sub_int2_fm2(x, y) result(r)
        integer, intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_int2_fm2(sub, x, y, r)
    end function sub_int2_fm2

    function sub_int0_fm2(x, y) result(r)
        integer, intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_int0_fm2(sub, x, y, r)
    end function sub_int0_fm2

    function sub_int1_im1(x, y) result(r)
        integer, intent(in) :: x(:)
        type(im), intent(in) :: y(:)
        type(im), allocatable :: r(:)
        call each_int1_im1(sub, x, y, r)
    end function sub_int1_im1

    function sub_int0_im1(x, y) result(r)
        integer, intent(in) :: x
        type(im), intent(in) :: y(:)
        type(im), allocatable :: r(:)
        call each_int0_im1(sub, x, y, r)
    end function sub_int0_im1

    function sub_int2_im2(x, y) result(r)
        integer, intent(in) :: x(:, :)
        type(im), intent(in) :: y(:, :)
        type(im), allocatable :: r(:, :)
        call each_int2_im2(sub, x, y, r)
    end function sub_int2_im2

    function sub_int0_im2(x, y) result(r)
        integer, intent(in) :: x
        type(im), intent(in) :: y(:, :)
        type(im), allocatable :: r(:, :)
        call each_int0_im2(sub, x, y, r)
    end function sub_int0_im2

    function sub_int1_zm1(x, y) result(r)
        integer, intent(in) :: x(:)
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_int1_zm1(sub, x, y, r)
    end function sub_int1_zm1

    function sub_int0_zm1(x, y) result(r)
        integer, intent(in) :: x
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_int0_zm1(sub, x, y, r)
    end function sub_int0_zm1

    function sub_int2_zm2(x, y) result(r)
        integer, intent(in) :: x(:, :)
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_int2_zm2(sub, x, y, r)
    end function sub_int2_zm2

    function sub_int0_zm2(x, y) result(r)
        integer, intent(in) :: x
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_int0_zm2(sub, x, y, r)
    end function sub_int0_zm2

    function sub_sp1_fm1(x, y) result(r)
        real(c_float), intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_sp1_fm1(sub, x, y, r)
    end function sub_sp1_fm1

    function sub_sp0_fm1(x, y) result(r)
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_sp0_fm1(sub, x, y, r)
    end function sub_sp0_fm1

    function sub_sp2_fm2(x, y) result(r)
        real(c_float), intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_sp2_fm2(sub, x, y, r)
    end function sub_sp2_fm2

    function sub_sp0_fm2(x, y) result(r)
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_sp0_fm2(sub, x, y, r)
    end function sub_sp0_fm2

    function sub_dp1_fm1(x, y) result(r)
        real(c_double), intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_dp1_fm1(sub, x, y, r)
    end function sub_dp1_fm1

    function sub_dp0_fm1(x, y) result(r)
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_dp0_fm1(sub, x, y, r)
    end function sub_dp0_fm1

    function sub_dp2_fm2(x, y) result(r)
        real(c_double), intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_dp2_fm2(sub, x, y, r)
    end function sub_dp2_fm2

    function sub_dp0_fm2(x, y) result(r)
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_dp0_fm2(sub, x, y, r)
    end function sub_dp0_fm2

    function sub_dp1_zm1(x, y) result(r)
        real(c_double), intent(in) :: x(:)
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_dp1_zm1(sub, x, y, r)
    end function sub_dp1_zm1

    function sub_dp0_zm1(x, y) result(r)
        real(c_double), intent(in) :: x
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_dp0_zm1(sub, x, y, r)
    end function sub_dp0_zm1

    function sub_dp2_zm2(x, y) result(r)
        real(c_double), intent(in) :: x(:, :)
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_dp2_zm2(sub, x, y, r)
    end function sub_dp2_zm2

    function sub_dp0_zm2(x, y) result(r)
        real(c_double), intent(in) :: x
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_dp0_zm2(sub, x, y, r)
    end function sub_dp0_zm2

    function sub_fm1_int1(x, y) result(r)
        type(fm), intent(in) :: x(:)
        integer, intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_fm1_int1(sub, x, y, r)
    end function sub_fm1_int1

    function sub_fm1_int0(x, y) result(r)
        type(fm), intent(in) :: x(:)
        integer, intent(in) :: y
        type(fm), allocatable :: r(:)
        call each_fm1_int0(sub, x, y, r)
    end function sub_fm1_int0

    function sub_fm2_int2(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        integer, intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_fm2_int2(sub, x, y, r)
    end function sub_fm2_int2

    function sub_fm2_int0(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        integer, intent(in) :: y
        type(fm), allocatable :: r(:, :)
        call each_fm2_int0(sub, x, y, r)
    end function sub_fm2_int0

    function sub_fm1_sp1(x, y) result(r)
        type(fm), intent(in) :: x(:)
        real(c_float), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_fm1_sp1(sub, x, y, r)
    end function sub_fm1_sp1

    function sub_fm1_sp0(x, y) result(r)
        type(fm), intent(in) :: x(:)
        real(c_float), intent(in) :: y
        type(fm), allocatable :: r(:)
        call each_fm1_sp0(sub, x, y, r)
    end function sub_fm1_sp0

    function sub_fm2_sp2(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        real(c_float), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_fm2_sp2(sub, x, y, r)
    end function sub_fm2_sp2

    function sub_fm2_sp0(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        real(c_float), intent(in) :: y
        type(fm), allocatable :: r(:, :)
        call each_fm2_sp0(sub, x, y, r)
    end function sub_fm2_sp0

    function sub_fm1_dp1(x, y) result(r)
        type(fm), intent(in) :: x(:)
        real(c_double), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_fm1_dp1(sub, x, y, r)
    end function sub_fm1_dp1

    function sub_fm1_dp0(x, y) result(r)
        type(fm), intent(in) :: x(:)
        real(c_double), intent(in) :: y
        type(fm), allocatable :: r(:)
        call each_fm1_dp0(sub, x, y, r)
    end function sub_fm1_dp0

    function sub_fm2_dp2(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_fm2_dp2(sub, x, y, r)
    end function sub_fm2_dp2

    function sub_fm2_dp0(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y
        type(fm), allocatable :: r(:, :)
        call each_fm2_dp0(sub, x, y, r)
    end function sub_fm2_dp0

    function sub_fm1_fm1(x, y) result(r)
        type(fm), intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_fm1_fm1(sub, x, y, r)
    end function sub_fm1_fm1

    function sub_fm1_fm0(x, y) result(r)
        type(fm), intent(in) :: x(:)
        type(fm), intent(in) :: y
        type(fm), allocatable :: r(:)
        call each_fm1_fm0(sub, x, y, r)
    end function sub_fm1_fm0

    function sub_fm0_fm1(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_fm0_fm1(sub, x, y, r)
    end function sub_fm0_fm1

    function sub_fm2_fm2(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_fm2_fm2(sub, x, y, r)
    end function sub_fm2_fm2

    function sub_fm2_fm0(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm), intent(in) :: y
        type(fm), allocatable :: r(:, :)
        call each_fm2_fm0(sub, x, y, r)
    end function sub_fm2_fm0

    function sub_fm0_fm2(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_fm0_fm2(sub, x, y, r)
    end function sub_fm0_fm2

    function sub_fm1_zm1(x, y) result(r)
        type(fm), intent(in) :: x(:)
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_fm1_zm1(sub, x, y, r)
    end function sub_fm1_zm1

    function sub_fm1_zm0(x, y) result(r)
        type(fm), intent(in) :: x(:)
        type(zm), intent(in) :: y
        type(zm), allocatable :: r(:)
        call each_fm1_zm0(sub, x, y, r)
    end function sub_fm1_zm0

    function sub_fm0_zm1(x, y) result(r)
        type(fm), intent(in) :: x
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_fm0_zm1(sub, x, y, r)
    end function sub_fm0_zm1

    function sub_fm2_zm2(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_fm2_zm2(sub, x, y, r)
    end function sub_fm2_zm2

    function sub_fm2_zm0(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        type(zm), intent(in) :: y
        type(zm), allocatable :: r(:, :)
        call each_fm2_zm0(sub, x, y, r)
    end function sub_fm2_zm0

    function sub_fm0_zm2(x, y) result(r)
        type(fm), intent(in) :: x
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_fm0_zm2(sub, x, y, r)
    end function sub_fm0_zm2

    function sub_im1_int1(x, y) result(r)
        type(im), intent(in) :: x(:)
        integer, intent(in) :: y(:)
        type(im), allocatable :: r(:)
        call each_im1_int1(sub, x, y, r)
    end function sub_im1_int1

    function sub_im1_int0(x, y) result(r)
        type(im), intent(in) :: x(:)
        integer, intent(in) :: y
        type(im), allocatable :: r(:)
        call each_im1_int0(sub, x, y, r)
    end function sub_im1_int0

    function sub_im2_int2(x, y) result(r)
        type(im), intent(in) :: x(:, :)
        integer, intent(in) :: y(:, :)
        type(im), allocatable :: r(:, :)
        call each_im2_int2(sub, x, y, r)
    end function sub_im2_int2

    function sub_im2_int0(x, y) result(r)
        type(im), intent(in) :: x(:, :)
        integer, intent(in) :: y
        type(im), allocatable :: r(:, :)
        call each_im2_int0(sub, x, y, r)
    end function sub_im2_int0

    function sub_im1_im1(x, y) result(r)
        type(im), intent(in) :: x(:)
        type(im), intent(in) :: y(:)
        type(im), allocatable :: r(:)
        call each_im1_im1(sub, x, y, r)
    end function sub_im1_im1

    function sub_im1_im0(x, y) result(r)
        type(im), intent(in) :: x(:)
        type(im), intent(in) :: y
        type(im), allocatable :: r(:)
        call each_im1_im0(sub, x, y, r)
    end function sub_im1_im0

    function sub_im0_im1(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y(:)
        type(im), allocatable :: r(:)
        call each_im0_im1(sub, x, y, r)
    end function sub_im0_im1

    function sub_im2_im2(x, y) result(r)
        type(im), intent(in) :: x(:, :)
        type(im), intent(in) :: y(:, :)
        type(im), allocatable :: r(:, :)
        call each_im2_im2(sub, x, y, r)
    end function sub_im2_im2

    function sub_im2_im0(x, y) result(r)
        type(im), intent(in) :: x(:, :)
        type(im), intent(in) :: y
        type(im), allocatable :: r(:, :)
        call each_im2_im0(sub, x, y, r)
    end function sub_im2_im0

    function sub_im0_im2(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y(:, :)
        type(im), allocatable :: r(:, :)
        call each_im0_im2(sub, x, y, r)
    end function sub_im0_im2

    function sub_zm1_int1(x, y) result(r)
        type(zm), intent(in) :: x(:)
        integer, intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm1_int1(sub, x, y, r)
    end function sub_zm1_int1

    function sub_zm1_int0(x, y) result(r)
        type(zm), intent(in) :: x(:)
        integer, intent(in) :: y
        type(zm), allocatable :: r(:)
        call each_zm1_int0(sub, x, y, r)
    end function sub_zm1_int0

    function sub_zm2_int2(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        integer, intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm2_int2(sub, x, y, r)
    end function sub_zm2_int2

    function sub_zm2_int0(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        integer, intent(in) :: y
        type(zm), allocatable :: r(:, :)
        call each_zm2_int0(sub, x, y, r)
    end function sub_zm2_int0

    function sub_zm1_dp1(x, y) result(r)
        type(zm), intent(in) :: x(:)
        real(c_double), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm1_dp1(sub, x, y, r)
    end function sub_zm1_dp1

    function sub_zm1_dp0(x, y) result(r)
        type(zm), intent(in) :: x(:)
        real(c_double), intent(in) :: y
        type(zm), allocatable :: r(:)
        call each_zm1_dp0(sub, x, y, r)
    end function sub_zm1_dp0

    function sub_zm2_dp2(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm2_dp2(sub, x, y, r)
    end function sub_zm2_dp2

    function sub_zm2_dp0(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y
        type(zm), allocatable :: r(:, :)
        call each_zm2_dp0(sub, x, y, r)
    end function sub_zm2_dp0

    function sub_zm1_fm1(x, y) result(r)
        type(zm), intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm1_fm1(sub, x, y, r)
    end function sub_zm1_fm1

    function sub_zm1_fm0(x, y) result(r)
        type(zm), intent(in) :: x(:)
        type(fm), intent(in) :: y
        type(zm), allocatable :: r(:)
        call each_zm1_fm0(sub, x, y, r)
    end function sub_zm1_fm0

    function sub_zm0_fm1(x, y) result(r)
        type(zm), intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm0_fm1(sub, x, y, r)
    end function sub_zm0_fm1

    function sub_zm2_fm2(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm2_fm2(sub, x, y, r)
    end function sub_zm2_fm2

    function sub_zm2_fm0(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        type(fm), intent(in) :: y
        type(zm), allocatable :: r(:, :)
        call each_zm2_fm0(sub, x, y, r)
    end function sub_zm2_fm0

    function sub_zm0_fm2(x, y) result(r)
        type(zm), intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm0_fm2(sub, x, y, r)
    end function sub_zm0_fm2

    function sub_zm1_zm1(x, y) result(r)
        type(zm), intent(in) :: x(:)
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm1_zm1(sub, x, y, r)
    end function sub_zm1_zm1

    function sub_zm1_zm0(x, y) result(r)
        type(zm), intent(in) :: x(:)
        type(zm), intent(in) :: y
        type(zm), allocatable :: r(:)
        call each_zm1_zm0(sub, x, y, r)
    end function sub_zm1_zm0

    function sub_zm0_zm1(x, y) result(r)
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm0_zm1(sub, x, y, r)
    end function sub_zm0_zm1

    function sub_zm2_zm2(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm2_zm2(sub, x, y, r)
    end function sub_zm2_zm2

    function sub_zm2_zm0(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm), intent(in) :: y
        type(zm), allocatable :: r(:, :)
        call each_zm2_zm0(sub, x, y, r)
    end function sub_zm2_zm0

    function sub_zm0_zm2(x, y) result(r)
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm0_zm2(sub, x, y, r)
    end function sub_zm0_zm2

    impure elemental function mul_int_fm(x, y) result(r)
        integer, intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call combine(mul, x, y, r)
    end function mul_int_fm

    impure elemental function mul_int_im(x, y) result(r)
        integer, intent(in) :: x
        type(im), intent(in) :: y
        type(im) :: r
        call combine(mul, x, y, r)
    end function mul_int_im

    impure elemental function mul_int_zm(x, y) result(r)
        integer, intent(in) :: x
        type(zm), intent(in) :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_int_zm

    impure elemental function mul_sp_fm(x, y) result(r)
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call combine(mul, x, y, r)
    end function mul_sp_fm

    impure elemental function mul_sp_im(x, y) result(r)
        real(c_float), intent(in) :: x
        type(im), intent(in), value :: y
        type(fm) :: r
        call combine(mul, x, y, r)
    end function mul_sp_im

    impure elemental function mul_sp_zm(x, y) result(r)
        real(c_float), intent(in) :: x
        type(zm), intent(in), value :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_sp_zm

    impure elemental function mul_dp_fm(x, y) result(r)
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call combine(mul, x, y, r)
    end function mul_dp_fm

    impure elemental function mul_dp_im(x, y) result(r)
        real(c_double), intent(in) :: x
        type(im), intent(in), value :: y
        type(fm) :: r
        call combine(mul, x, y, r)
    end function mul_dp_im

    impure elemental function mul_dp_zm(x, y) result(r)
        real(c_double), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_dp_zm

    impure elemental function mul_spz_fm(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(fm), intent(in), value :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_spz_fm

    impure elemental function mul_spz_im(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(im), intent(in), value :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_spz_im

    impure elemental function mul_spz_zm(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(zm), intent(in), value :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_spz_zm

    impure elemental function mul_dpz_fm(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(fm), intent(in), value :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_dpz_fm

    impure elemental function mul_dpz_im(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(im), intent(in), value :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_dpz_im

    impure elemental function mul_dpz_zm(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(zm), intent(in), value :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_dpz_zm

    impure elemental function mul_fm_int(x, y) result(r)
        type(fm), intent(in) :: x
        integer, intent(in) :: y
        type(fm) :: r
        call combine(mul, x, y, r)
    end function mul_fm_int

    impure elemental function mul_fm_sp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_float), intent(in) :: y
        type(fm) :: r
        call combine(mul, x, y, r)
    end function mul_fm_sp

    impure elemental function mul_fm_dp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_double), intent(in) :: y
        type(fm) :: r
        call combine(mul, x, y, r)
    end function mul_fm_dp

    impure elemental function mul_fm_spz(x, y) result(r)
        type(fm), intent(in), value :: x
        complex(c_float), intent(in) :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_fm_spz

    impure elemental function mul_fm_dpz(x, y) result(r)
        type(fm), intent(in), value :: x
        complex(c_double), intent(in) :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_fm_dpz

    impure elemental function mul_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call combine(mul, x, y, r)
    end function mul_fm_fm

    impure elemental function mul_fm_im(x, y) result(r)
        type(fm), intent(in), value :: x
        type(im), intent(in), value :: y
        type(fm) :: r
        call combine(mul, x, y, r)
    end function mul_fm_im

    impure elemental function mul_fm_zm(x, y) result(r)
        type(fm), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_fm_zm

    impure elemental function mul_im_int(x, y) result(r)
        type(im), intent(in) :: x
        integer, intent(in) :: y
        type(im) :: r
        call combine(mul, x, y, r)
    end function mul_im_int

    impure elemental function mul_im_sp(x, y) result(r)
        type(im), intent(in), value :: x
        real(c_float), intent(in) :: y
        type(fm) :: r
        call combine(mul, x, y, r)
    end function mul_im_sp

    impure elemental function mul_im_dp(x, y) result(r)
        type(im), intent(in), value :: x
        real(c_double), intent(in) :: y
        type(fm) :: r
        call combine(mul, x, y, r)
    end function mul_im_dp

    impure elemental function mul_im_spz(x, y) result(r)
        type(im), intent(in), value :: x
        complex(c_float), intent(in) :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_im_spz

    impure elemental function mul_im_dpz(x, y) result(r)
        type(im), intent(in), value :: x
        complex(c_double), intent(in) :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_im_dpz

    impure elemental function mul_im_fm(x, y) result(r)
        type(im), intent(in), value :: x
        type(fm), intent(in), value :: y
        type(fm) :: r
        call combine(mul, x, y, r)
    end function mul_im_fm

    impure elemental function mul_im_im(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im) :: r
        call combine(mul, x, y, r)
    end function mul_im_im

    impure elemental function mul_im_zm(x, y) result(r)
        type(im), intent(in), value :: x
        type(zm), intent(in), value :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_im_zm

    impure elemental function mul_zm_int(x, y) result(r)
        type(zm), intent(in) :: x
        integer, intent(in) :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_zm_int

    impure elemental function mul_zm_sp(x, y) result(r)
        type(zm), intent(in), value :: x
        real(c_float), intent(in) :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_zm_sp

    impure elemental function mul_zm_dp(x, y) result(r)
        type(zm), intent(in) :: x
        real(c_double), intent(in) :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_zm_dp

    impure elemental function mul_zm_spz(x, y) result(r)
        type(zm), intent(in), value :: x
        complex(c_float), intent(in) :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_zm_spz

    impure elemental function mul_zm_dpz(x, y) result(r)
        type(zm), intent(in), value :: x
        complex(c_double), intent(in) :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_zm_dpz

    impure elemental function mul_zm_fm(x, y) result(r)
        type(zm), intent(in) :: x
        type(fm), intent(in) :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_zm_fm

    impure elemental function mul_zm_im(x, y) result(r)
        type(zm), intent(in), value :: x
        type(im), intent(in), value :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_zm_im

    impure elemental function mul_zm_zm(x, y) result(r)
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm) :: r
        call combine(mul, x, y, r)
    end function mul_zm_zm

    function mul_int1_fm1(x, y) result(r)
        integer, intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_int1_fm1(mul, x, y, r)
    end function mul_int1_fm1

    function mul_int0_fm1(x, y) result(r)
        integer, intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_int0_fm1(mul, x, y, r)
    end function mul_int0_fm1

    function mul_int2_fm2(x, y) result(r)
        integer, intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_int2_fm2(mul, x, y, r)
    end function mul_int2_fm2

    function mul_int0_fm2(x, y) result(r)
        integer, intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_int0_fm2(mul, x, y, r)
    end function mul_int0_fm2

    function mul_int1_im1(x, y) result(r)
        integer, intent(in) :: x(:)
        type(im), intent(in) :: y(:)
        type(im), allocatable :: r(:)
        call each_int1_im1(mul, x, y, r)
    end function mul_int1_im1

    function mul_int0_im1(x, y) result(r)
        integer, intent(in) :: x
        type(im), intent(in) :: y(:)
        type(im), allocatable :: r(:)
        call each_int0_im1(mul, x, y, r)
    end function mul_int0_im1

    function mul_int2_im2(x, y) result(r)
        integer, intent(in) :: x(:, :)
        type(im), intent(in) :: y(:, :)
        type(im), allocatable :: r(:, :)
        call each_int2_im2(mul, x, y, r)
    end function mul_int2_im2

    function mul_int0_im2(x, y) result(r)
        integer, intent(in) :: x
        type(im), intent(in) :: y(:, :)
        type(im), allocatable :: r(:, :)
        call each_int0_im2(mul, x, y, r)
    end function mul_int0_im2

    function mul_int1_zm1(x, y) result(r)
        integer, intent(in) :: x(:)
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_int1_zm1(mul, x, y, r)
    end function mul_int1_zm1

    function mul_int0_zm1(x, y) result(r)
        integer, intent(in) :: x
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_int0_zm1(mul, x, y, r)
    end function mul_int0_zm1

    function mul_int2_zm2(x, y) result(r)
        integer, intent(in) :: x(:, :)
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_int2_zm2(mul, x, y, r)
    end function mul_int2_zm2

    function mul_int0_zm2(x, y) result(r)
        integer, intent(in) :: x
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_int0_zm2(mul, x, y, r)
    end function mul_int0_zm2

    function mul_sp1_fm1(x, y) result(r)
        real(c_float), intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_sp1_fm1(mul, x, y, r)
    end function mul_sp1_fm1

    function mul_sp0_fm1(x, y) result(r)
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_sp0_fm1(mul, x, y, r)
    end function mul_sp0_fm1

    function mul_sp2_fm2(x, y) result(r)
        real(c_float), intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_sp2_fm2(mul, x, y, r)
    end function mul_sp2_fm2

    function mul_sp0_fm2(x, y) result(r)
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_sp0_fm2(mul, x, y, r)
    end function mul_sp0_fm2

    function mul_dp1_fm1(x, y) result(r)
        real(c_double), intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_dp1_fm1(mul, x, y, r)
    end function mul_dp1_fm1

    function mul_dp0_fm1(x, y) result(r)
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_dp0_fm1(mul, x, y, r)
    end function mul_dp0_fm1

    function mul_dp2_fm2(x, y) result(r)
        real(c_double), intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_dp2_fm2(mul, x, y, r)
    end function mul_dp2_fm2

    function mul_dp0_fm2(x, y) result(r)
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_dp0_fm2(mul, x, y, r)
    end function mul_dp0_fm2

    function mul_dp1_zm1(x, y) result(r)
        real(c_double), intent(in) :: x(:)
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_dp1_zm1(mul, x, y, r)
    end function mul_dp1_zm1

    function mul_dp0_zm1(x, y) result(r)
        real(c_double), intent(in) :: x
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_dp0_zm1(mul, x, y, r)
    end function mul_dp0_zm1

    function mul_dp2_zm2(x, y) result(r)
        real(c_double), intent(in) :: x(:, :)
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_dp2_zm2(mul, x, y, r)
    end function mul_dp2_zm2

    function mul_dp0_zm2(x, y) result(r)
        real(c_double), intent(in) :: x
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_dp0_zm2(mul, x, y, r)
    end function mul_dp0_zm2

    function mul_fm1_int1(x, y) result(r)
        type(fm), intent(in) :: x(:)
        integer, intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_fm1_int1(mul, x, y, r)
    end function mul_fm1_int1

    function mul_fm1_int0(x, y) result(r)
        type(fm), intent(in) :: x(:)
        integer, intent(in) :: y
        type(fm), allocatable :: r(:)
        call each_fm1_int0(mul, x, y, r)
    end function mul_fm1_int0

    function mul_fm2_int2(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        integer, intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_fm2_int2(mul, x, y, r)
    end function mul_fm2_int2

    function mul_fm2_int0(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        integer, intent(in) :: y
        type(fm), allocatable :: r(:, :)
        call each_fm2_int0(mul, x, y, r)
    end function mul_fm2_int0

    function mul_fm1_sp1(x, y) result(r)
        type(fm), intent(in) :: x(:)
        real(c_float), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_fm1_sp1(mul, x, y, r)
    end function mul_fm1_sp1

    function mul_fm1_sp0(x, y) result(r)
        type(fm), intent(in) :: x(:)
        real(c_float), intent(in) :: y
        type(fm), allocatable :: r(:)
        call each_fm1_sp0(mul, x, y, r)
    end function mul_fm1_sp0

    function mul_fm2_sp2(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        real(c_float), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_fm2_sp2(mul, x, y, r)
    end function mul_fm2_sp2

    function mul_fm2_sp0(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        real(c_float), intent(in) :: y
        type(fm), allocatable :: r(:, :)
        call each_fm2_sp0(mul, x, y, r)
    end function mul_fm2_sp0

    function mul_fm1_dp1(x, y) result(r)
        type(fm), intent(in) :: x(:)
        real(c_double), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_fm1_dp1(mul, x, y, r)
    end function mul_fm1_dp1

    function mul_fm1_dp0(x, y) result(r)
        type(fm), intent(in) :: x(:)
        real(c_double), intent(in) :: y
        type(fm), allocatable :: r(:)
        call each_fm1_dp0(mul, x, y, r)
    end function mul_fm1_dp0

    function mul_fm2_dp2(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_fm2_dp2(mul, x, y, r)
    end function mul_fm2_dp2

    function mul_fm2_dp0(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y
        type(fm), allocatable :: r(:, :)
        call each_fm2_dp0(mul, x, y, r)
    end function mul_fm2_dp0

    function mul_fm1_fm1(x, y) result(r)
        type(fm), intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_fm1_fm1(mul, x, y, r)
    end function mul_fm1_fm1

    function mul_fm1_fm0(x, y) result(r)
        type(fm), intent(in) :: x(:)
        type(fm), intent(in) :: y
        type(fm), allocatable :: r(:)
        call each_fm1_fm0(mul, x, y, r)
    end function mul_fm1_fm0

    function mul_fm0_fm1(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_fm0_fm1(mul, x, y, r)
    end function mul_fm0_fm1

    function mul_fm2_fm2(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_fm2_fm2(mul, x, y, r)
    end function mul_fm2_fm2

    function mul_fm2_fm0(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm), intent(in) :: y
        type(fm), allocatable :: r(:, :)
        call each_fm2_fm0(mul, x, y, r)
    end function mul_fm2_fm0

    function mul_fm0_fm2(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_fm0_fm2(mul, x, y, r)
    end function mul_fm0_fm2

    function mul_fm1_zm1(x, y) result(r)
        type(fm), intent(in) :: x(:)
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_fm1_zm1(mul, x, y, r)
    end function mul_fm1_zm1

    function mul_fm1_zm0(x, y) result(r)
        type(fm), intent(in) :: x(:)
        type(zm), intent(in) :: y
        type(zm), allocatable :: r(:)
        call each_fm1_zm0(mul, x, y, r)
    end function mul_fm1_zm0

    function mul_fm0_zm1(x, y) result(r)
        type(fm), intent(in) :: x
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_fm0_zm1(mul, x, y, r)
    end function mul_fm0_zm1

    function mul_fm2_zm2(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_fm2_zm2(mul, x, y, r)
    end function mul_fm2_zm2

    function mul_fm2_zm0(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        type(zm), intent(in) :: y
        type(zm), allocatable :: r(:, :)
        call each_fm2_zm0(mul, x, y, r)
    end function mul_fm2_zm0

    function mul_fm0_zm2(x, y) result(r)
        type(fm), intent(in) :: x
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_fm0_zm2(mul, x, y, r)
    end function mul_fm0_zm2

    function mul_im1_int1(x, y) result(r)
        type(im), intent(in) :: x(:)
        integer, intent(in) :: y(:)
        type(im), allocatable :: r(:)
        call each_im1_int1(mul, x, y, r)
    end function mul_im1_int1

    function mul_im1_int0(x, y) result(r)
        type(im), intent(in) :: x(:)
        integer, intent(in) :: y
        type(im), allocatable :: r(:)
        call each_im1_int0(mul, x, y, r)
    end function mul_im1_int0

    function mul_im2_int2(x, y) result(r)
        type(im), intent(in) :: x(:, :)
        integer, intent(in) :: y(:, :)
        type(im), allocatable :: r(:, :)
        call each_im2_int2(mul, x, y, r)
    end function mul_im2_int2

    function mul_im2_int0(x, y) result(r)
        type(im), intent(in) :: x(:, :)
        integer, intent(in) :: y
        type(im), allocatable :: r(:, :)
        call each_im2_int0(mul, x, y, r)
    end function mul_im2_int0

    function mul_im1_im1(x, y) result(r)
        type(im), intent(in) :: x(:)
        type(im), intent(in) :: y(:)
        type(im), allocatable :: r(:)
        call each_im1_im1(mul, x, y, r)
    end function mul_im1_im1

    function mul_im1_im0(x, y) result(r)
        type(im), intent(in) :: x(:)
        type(im), intent(in) :: y
        type(im), allocatable :: r(:)
        call each_im1_im0(mul, x, y, r)
    end function mul_im1_im0

    function mul_im0_im1(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y(:)
        type(im), allocatable :: r(:)
        call each_im0_im1(mul, x, y, r)
    end function mul_im0_im1

    function mul_im2_im2(x, y) result(r)
        type(im), intent(in) :: x(:, :)
        type(im), intent(in) :: y(:, :)
        type(im), allocatable :: r(:, :)
        call each_im2_im2(mul, x, y, r)
    end function mul_im2_im2

    function mul_im2_im0(x, y) result(r)
        type(im), intent(in) :: x(:, :)
        type(im), intent(in) :: y
        type(im), allocatable :: r(:, :)
        call each_im2_im0(mul, x, y, r)
    end function mul_im2_im0

    function mul_im0_im2(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y(:, :)
        type(im), allocatable :: r(:, :)
        call each_im0_im2(mul, x, y, r)
    end function mul_im0_im2

    function mul_zm1_int1(x, y) result(r)
        type(zm), intent(in) :: x(:)
        integer, intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm1_int1(mul, x, y, r)
    end function mul_zm1_int1

    function mul_zm1_int0(x, y) result(r)
        type(zm), intent(in) :: x(:)
        integer, intent(in) :: y
        type(zm), allocatable :: r(:)
        call each_zm1_int0(mul, x, y, r)
    end function mul_zm1_int0

    function mul_zm2_int2(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        integer, intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm2_int2(mul, x, y, r)
    end function mul_zm2_int2

    function mul_zm2_int0(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        integer, intent(in) :: y
        type(zm), allocatable :: r(:, :)
        call each_zm2_int0(mul, x, y, r)
    end function mul_zm2_int0

    function mul_zm1_dp1(x, y) result(r)
        type(zm), intent(in) :: x(:)
        real(c_double), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm1_dp1(mul, x, y, r)
    end function mul_zm1_dp1

    function mul_zm1_dp0(x, y) result(r)
        type(zm), intent(in) :: x(:)
        real(c_double), intent(in) :: y
        type(zm), allocatable :: r(:)
        call each_zm1_dp0(mul, x, y, r)
    end function mul_zm1_dp0

    function mul_zm2_dp2(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm2_dp2(mul, x, y, r)
    end function mul_zm2_dp2

    function mul_zm2_dp0(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y
        type(zm), allocatable :: r(:, :)
        call each_zm2_dp0(mul, x, y, r)
    end function mul_zm2_dp0

    function mul_zm1_fm1(x, y) result(r)
        type(zm), intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm1_fm1(mul, x, y, r)
    end function mul_zm1_fm1

    function mul_zm1_fm0(x, y) result(r)
        type(zm), intent(in) :: x(:)
        type(fm), intent(in) :: y
        type(zm), allocatable :: r(:)
        call each_zm1_fm0(mul, x, y, r)
    end function mul_zm1_fm0

    function mul_zm0_fm1(x, y) result(r)
        type(zm), intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm0_fm1(mul, x, y, r)
    end function mul_zm0_fm1

    function mul_zm2_fm2(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm2_fm2(mul, x, y, r)
    end function mul_zm2_fm2

    function mul_zm2_fm0(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        type(fm), intent(in) :: y
        type(zm), allocatable :: r(:, :)
        call each_zm2_fm0(mul, x, y, r)
    end function mul_zm2_fm0

    function mul_zm0_fm2(x, y) result(r)
        type(zm), intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm0_fm2(mul, x, y, r)
    end function mul_zm0_fm2

    function mul_zm1_zm1(x, y) result(r)
        type(zm), intent(in) :: x(:)
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm1_zm1(mul, x, y, r)
    end function mul_zm1_zm1

    function mul_zm1_zm0(x, y) result(r)
        type(zm), intent(in) :: x(:)
        type(zm), intent(in) :: y
        type(zm), allocatable :: r(:)
        call each_zm1_zm0(mul, x, y, r)
    end function mul_zm1_zm0

    function mul_zm0_zm1(x, y) result(r)
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm0_zm1(mul, x, y, r)
    end function mul_zm0_zm1

    function mul_zm2_zm2(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm2_zm2(mul, x, y, r)
    end function mul_zm2_zm2

    function mul_zm2_zm0(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm), intent(in) :: y
        type(zm), allocatable :: r(:, :)
        call each_zm2_zm0(mul, x, y, r)
    end function mul_zm2_zm0

    function mul_zm0_zm2(x, y) result(r)
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm0_zm2(mul, x, y, r)
    end function mul_zm0_zm2

    impure elemental function div_int_fm(x, y) result(r)
        integer, intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call combine(div, x, y, r)
    end function div_int_fm

    impure elemental function div_int_im(x, y) result(r)
        integer, intent(in) :: x
        type(im), intent(in) :: y
        type(im) :: r
        call combine(div, x, y, r)
    end function div_int_im

    impure elemental function div_int_zm(x, y) result(r)
        integer, intent(in) :: x
        type(zm), intent(in) :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_int_zm

    impure elemental function div_sp_fm(x, y) result(r)
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call combine(div, x, y, r)
    end function div_sp_fm

    impure elemental function div_sp_im(x, y) result(r)
        real(c_float), intent(in) :: x
        type(im), intent(in), value :: y
        type(fm) :: r
        call combine(div, x, y, r)
    end function div_sp_im

    impure elemental function div_sp_zm(x, y) result(r)
        real(c_float), intent(in) :: x
        type(zm), intent(in), value :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_sp_zm

    impure elemental function div_dp_fm(x, y) result(r)
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call combine(div, x, y, r)
    end function div_dp_fm

    impure elemental function div_dp_im(x, y) result(r)
        real(c_double), intent(in) :: x
        type(im), intent(in), value :: y
        type(fm) :: r
        call combine(div, x, y, r)
    end function div_dp_im

    impure elemental function div_dp_zm(x, y) result(r)
        real(c_double), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_dp_zm

    impure elemental function div_spz_fm(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(fm), intent(in), value :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_spz_fm

    impure elemental function div_spz_im(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(im), intent(in), value :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_spz_im

    impure elemental function div_spz_zm(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(zm), intent(in), value :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_spz_zm

    impure elemental function div_dpz_fm(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(fm), intent(in), value :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_dpz_fm

    impure elemental function div_dpz_im(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(im), intent(in), value :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_dpz_im

    impure elemental function div_dpz_zm(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(zm), intent(in), value :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_dpz_zm

    impure elemental function div_fm_int(x, y) result(r)
        type(fm), intent(in) :: x
        integer, intent(in) :: y
        type(fm) :: r
        call combine(div, x, y, r)
    end function div_fm_int

    impure elemental function div_fm_sp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_float), intent(in) :: y
        type(fm) :: r
        call combine(div, x, y, r)
    end function div_fm_sp

    impure elemental function div_fm_dp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_double), intent(in) :: y
        type(fm) :: r
        call combine(div, x, y, r)
    end function div_fm_dp

    impure elemental function div_fm_spz(x, y) result(r)
        type(fm), intent(in), value :: x
        complex(c_float), intent(in) :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_fm_spz

    impure elemental function div_fm_dpz(x, y) result(r)
        type(fm), intent(in), value :: x
        complex(c_double), intent(in) :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_fm_dpz

    impure elemental function div_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call combine(div, x, y, r)
    end function div_fm_fm

    impure elemental function div_fm_im(x, y) result(r)
        type(fm), intent(in), value :: x
        type(im), intent(in), value :: y
        type(fm) :: r
        call combine(div, x, y, r)
    end function div_fm_im

    impure elemental function div_fm_zm(x, y) result(r)
        type(fm), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_fm_zm

    impure elemental function div_im_int(x, y) result(r)
        type(im), intent(in) :: x
        integer, intent(in) :: y
        type(im) :: r
        call combine(div, x, y, r)
    end function div_im_int

    impure elemental function div_im_sp(x, y) result(r)
        type(im), intent(in), value :: x
        real(c_float), intent(in) :: y
        type(fm) :: r
        call combine(div, x, y, r)
    end function div_im_sp

    impure elemental function div_im_dp(x, y) result(r)
        type(im), intent(in), value :: x
        real(c_double), intent(in) :: y
        type(fm) :: r
        call combine(div, x, y, r)
    end function div_im_dp

    impure elemental function div_im_spz(x, y) result(r)
        type(im), intent(in), value :: x
        complex(c_float), intent(in) :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_im_spz

    impure elemental function div_im_dpz(x, y) result(r)
        type(im), intent(in), value :: x
        complex(c_double), intent(in) :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_im_dpz

    impure elemental function div_im_fm(x, y) result(r)
        type(im), intent(in), value :: x
        type(fm), intent(in), value :: y
        type(fm) :: r
        call combine(div, x, y, r)
    end function div_im_fm

    impure elemental function div_im_im(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im) :: r
        call combine(div, x, y, r)
    end function div_im_im

    impure elemental function div_im_zm(x, y) result(r)
        type(im), intent(in), value :: x
        type(zm), intent(in), value :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_im_zm

    impure elemental function div_zm_int(x, y) result(r)
        type(zm), intent(in) :: x
        integer, intent(in) :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_zm_int

    impure elemental function div_zm_sp(x, y) result(r)
        type(zm), intent(in), value :: x
        real(c_float), intent(in) :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_zm_sp

    impure elemental function div_zm_dp(x, y) result(r)
        type(zm), intent(in) :: x
        real(c_double), intent(in) :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_zm_dp

    impure elemental function div_zm_spz(x, y) result(r)
        type(zm), intent(in), value :: x
        complex(c_float), intent(in) :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_zm_spz

    impure elemental function div_zm_dpz(x, y) result(r)
        type(zm), intent(in), value :: x
        complex(c_double), intent(in) :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_zm_dpz

    impure elemental function div_zm_fm(x, y) result(r)
        type(zm), intent(in) :: x
        type(fm), intent(in) :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_zm_fm

    impure elemental function div_zm_im(x, y) result(r)
        type(zm), intent(in), value :: x
        type(im), intent(in), value :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_zm_im

    impure elemental function div_zm_zm(x, y) result(r)
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm) :: r
        call combine(div, x, y, r)
    end function div_zm_zm

    function div_int1_fm1(x, y) result(r)
        integer, intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_int1_fm1(div, x, y, r)
    end function div_int1_fm1

    function div_int0_fm1(x, y) result(r)
        integer, intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_int0_fm1(div, x, y, r)
    end function div_int0_fm1

    function div_int2_fm2(x, y) result(r)
        integer, intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_int2_fm2(div, x, y, r)
    end function div_int2_fm2

    function div_int0_fm2(x, y) result(r)
        integer, intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_int0_fm2(div, x, y, r)
    end function div_int0_fm2

    function div_int1_im1(x, y) result(r)
        integer, intent(in) :: x(:)
        type(im), intent(in) :: y(:)
        type(im), allocatable :: r(:)
        call each_int1_im1(div, x, y, r)
    end function div_int1_im1

    function div_int0_im1(x, y) result(r)
        integer, intent(in) :: x
        type(im), intent(in) :: y(:)
        type(im), allocatable :: r(:)
        call each_int0_im1(div, x, y, r)
    end function div_int0_im1

    function div_int2_im2(x, y) result(r)
        integer, intent(in) :: x(:, :)
        type(im), intent(in) :: y(:, :)
        type(im), allocatable :: r(:, :)
        call each_int2_im2(div, x, y, r)
    end function div_int2_im2

    function div_int0_im2(x, y) result(r)
        integer, intent(in) :: x
        type(im), intent(in) :: y(:, :)
        type(im), allocatable :: r(:, :)
        call each_int0_im2(div, x, y, r)
    end function div_int0_im2

    function div_int1_zm1(x, y) result(r)
        integer, intent(in) :: x(:)
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_int1_zm1(div, x, y, r)
    end function div_int1_zm1

    function div_int0_zm1(x, y) result(r)
        integer, intent(in) :: x
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_int0_zm1(div, x, y, r)
    end function div_int0_zm1

    function div_int2_zm2(x, y) result(r)
        integer, intent(in) :: x(:, :)
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_int2_zm2(div, x, y, r)
    end function div_int2_zm2

    function div_int0_zm2(x, y) result(r)
        integer, intent(in) :: x
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_int0_zm2(div, x, y, r)
    end function div_int0_zm2

    function div_sp1_fm1(x, y) result(r)
        real(c_float), intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_sp1_fm1(div, x, y, r)
    end function div_sp1_fm1

    function div_sp0_fm1(x, y) result(r)
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_sp0_fm1(div, x, y, r)
    end function div_sp0_fm1

    function div_sp2_fm2(x, y) result(r)
        real(c_float), intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_sp2_fm2(div, x, y, r)
    end function div_sp2_fm2

    function div_sp0_fm2(x, y) result(r)
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_sp0_fm2(div, x, y, r)
    end function div_sp0_fm2

    function div_dp1_fm1(x, y) result(r)
        real(c_double), intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_dp1_fm1(div, x, y, r)
    end function div_dp1_fm1

    function div_dp0_fm1(x, y) result(r)
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_dp0_fm1(div, x, y, r)
    end function div_dp0_fm1

    function div_dp2_fm2(x, y) result(r)
        real(c_double), intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_dp2_fm2(div, x, y, r)
    end function div_dp2_fm2

    function div_dp0_fm2(x, y) result(r)
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_dp0_fm2(div, x, y, r)
    end function div_dp0_fm2

    function div_dp1_zm1(x, y) result(r)
        real(c_double), intent(in) :: x(:)
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_dp1_zm1(div, x, y, r)
    end function div_dp1_zm1

    function div_dp0_zm1(x, y) result(r)
        real(c_double), intent(in) :: x
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_dp0_zm1(div, x, y, r)
    end function div_dp0_zm1

    function div_dp2_zm2(x, y) result(r)
        real(c_double), intent(in) :: x(:, :)
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_dp2_zm2(div, x, y, r)
    end function div_dp2_zm2

    function div_dp0_zm2(x, y) result(r)
        real(c_double), intent(in) :: x
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_dp0_zm2(div, x, y, r)
    end function div_dp0_zm2

    function div_fm1_int1(x, y) result(r)
        type(fm), intent(in) :: x(:)
        integer, intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_fm1_int1(div, x, y, r)
    end function div_fm1_int1

    function div_fm1_int0(x, y) result(r)
        type(fm), intent(in) :: x(:)
        integer, intent(in) :: y
        type(fm), allocatable :: r(:)
        call each_fm1_int0(div, x, y, r)
    end function div_fm1_int0

    function div_fm2_int2(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        integer, intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_fm2_int2(div, x, y, r)
    end function div_fm2_int2

    function div_fm2_int0(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        integer, intent(in) :: y
        type(fm), allocatable :: r(:, :)
        call each_fm2_int0(div, x, y, r)
    end function div_fm2_int0

    function div_fm1_sp1(x, y) result(r)
        type(fm), intent(in) :: x(:)
        real(c_float), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_fm1_sp1(div, x, y, r)
    end function div_fm1_sp1

    function div_fm1_sp0(x, y) result(r)
        type(fm), intent(in) :: x(:)
        real(c_float), intent(in) :: y
        type(fm), allocatable :: r(:)
        call each_fm1_sp0(div, x, y, r)
    end function div_fm1_sp0

    function div_fm2_sp2(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        real(c_float), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_fm2_sp2(div, x, y, r)
    end function div_fm2_sp2

    function div_fm2_sp0(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        real(c_float), intent(in) :: y
        type(fm), allocatable :: r(:, :)
        call each_fm2_sp0(div, x, y, r)
    end function div_fm2_sp0

    function div_fm1_dp1(x, y) result(r)
        type(fm), intent(in) :: x(:)
        real(c_double), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_fm1_dp1(div, x, y, r)
    end function div_fm1_dp1

    function div_fm1_dp0(x, y) result(r)
        type(fm), intent(in) :: x(:)
        real(c_double), intent(in) :: y
        type(fm), allocatable :: r(:)
        call each_fm1_dp0(div, x, y, r)
    end function div_fm1_dp0

    function div_fm2_dp2(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_fm2_dp2(div, x, y, r)
    end function div_fm2_dp2

    function div_fm2_dp0(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y
        type(fm), allocatable :: r(:, :)
        call each_fm2_dp0(div, x, y, r)
    end function div_fm2_dp0

    function div_fm1_fm1(x, y) result(r)
        type(fm), intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_fm1_fm1(div, x, y, r)
    end function div_fm1_fm1

    function div_fm1_fm0(x, y) result(r)
        type(fm), intent(in) :: x(:)
        type(fm), intent(in) :: y
        type(fm), allocatable :: r(:)
        call each_fm1_fm0(div, x, y, r)
    end function div_fm1_fm0

    function div_fm0_fm1(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(fm), allocatable :: r(:)
        call each_fm0_fm1(div, x, y, r)
    end function div_fm0_fm1

    function div_fm2_fm2(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_fm2_fm2(div, x, y, r)
    end function div_fm2_fm2

    function div_fm2_fm0(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm), intent(in) :: y
        type(fm), allocatable :: r(:, :)
        call each_fm2_fm0(div, x, y, r)
    end function div_fm2_fm0

    function div_fm0_fm2(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(fm), allocatable :: r(:, :)
        call each_fm0_fm2(div, x, y, r)
    end function div_fm0_fm2

    function div_fm1_zm1(x, y) result(r)
        type(fm), intent(in) :: x(:)
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_fm1_zm1(div, x, y, r)
    end function div_fm1_zm1

    function div_fm1_zm0(x, y) result(r)
        type(fm), intent(in) :: x(:)
        type(zm), intent(in) :: y
        type(zm), allocatable :: r(:)
        call each_fm1_zm0(div, x, y, r)
    end function div_fm1_zm0

    function div_fm0_zm1(x, y) result(r)
        type(fm), intent(in) :: x
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_fm0_zm1(div, x, y, r)
    end function div_fm0_zm1

    function div_fm2_zm2(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_fm2_zm2(div, x, y, r)
    end function div_fm2_zm2

    function div_fm2_zm0(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        type(zm), intent(in) :: y
        type(zm), allocatable :: r(:, :)
        call each_fm2_zm0(div, x, y, r)
    end function div_fm2_zm0

    function div_fm0_zm2(x, y) result(r)
        type(fm), intent(in) :: x
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_fm0_zm2(div, x, y, r)
    end function div_fm0_zm2

    function div_im1_int1(x, y) result(r)
        type(im), intent(in) :: x(:)
        integer, intent(in) :: y(:)
        type(im), allocatable :: r(:)
        call each_im1_int1(div, x, y, r)
    end function div_im1_int1

    function div_im1_int0(x, y) result(r)
        type(im), intent(in) :: x(:)
        integer, intent(in) :: y
        type(im), allocatable :: r(:)
        call each_im1_int0(div, x, y, r)
    end function div_im1_int0

    function div_im2_int2(x, y) result(r)
        type(im), intent(in) :: x(:, :)
        integer, intent(in) :: y(:, :)
        type(im), allocatable :: r(:, :)
        call each_im2_int2(div, x, y, r)
    end function div_im2_int2

    function div_im2_int0(x, y) result(r)
        type(im), intent(in) :: x(:, :)
        integer, intent(in) :: y
        type(im), allocatable :: r(:, :)
        call each_im2_int0(div, x, y, r)
    end function div_im2_int0

    function div_im1_im1(x, y) result(r)
        type(im), intent(in) :: x(:)
        type(im), intent(in) :: y(:)
        type(im), allocatable :: r(:)
        call each_im1_im1(div, x, y, r)
    end function div_im1_im1

    function div_im1_im0(x, y) result(r)
        type(im), intent(in) :: x(:)
        type(im), intent(in) :: y
        type(im), allocatable :: r(:)
        call each_im1_im0(div, x, y, r)
    end function div_im1_im0

    function div_im0_im1(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y(:)
        type(im), allocatable :: r(:)
        call each_im0_im1(div, x, y, r)
    end function div_im0_im1

    function div_im2_im2(x, y) result(r)
        type(im), intent(in) :: x(:, :)
        type(im), intent(in) :: y(:, :)
        type(im), allocatable :: r(:, :)
        call each_im2_im2(div, x, y, r)
    end function div_im2_im2

    function div_im2_im0(x, y) result(r)
        type(im), intent(in) :: x(:, :)
        type(im), intent(in) :: y
        type(im), allocatable :: r(:, :)
        call each_im2_im0(div, x, y, r)
    end function div_im2_im0

    function div_im0_im2(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y(:, :)
        type(im), allocatable :: r(:, :)
        call each_im0_im2(div, x, y, r)
    end function div_im0_im2

    function div_zm1_int1(x, y) result(r)
        type(zm), intent(in) :: x(:)
        integer, intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm1_int1(div, x, y, r)
    end function div_zm1_int1

    function div_zm1_int0(x, y) result(r)
        type(zm), intent(in) :: x(:)
        integer, intent(in) :: y
        type(zm), allocatable :: r(:)
        call each_zm1_int0(div, x, y, r)
    end function div_zm1_int0

    function div_zm2_int2(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        integer, intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm2_int2(div, x, y, r)
    end function div_zm2_int2

    function div_zm2_int0(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        integer, intent(in) :: y
        type(zm), allocatable :: r(:, :)
        call each_zm2_int0(div, x, y, r)
    end function div_zm2_int0

    function div_zm1_dp1(x, y) result(r)
        type(zm), intent(in) :: x(:)
        real(c_double), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm1_dp1(div, x, y, r)
    end function div_zm1_dp1

    function div_zm1_dp0(x, y) result(r)
        type(zm), intent(in) :: x(:)
        real(c_double), intent(in) :: y
        type(zm), allocatable :: r(:)
        call each_zm1_dp0(div, x, y, r)
    end function div_zm1_dp0

    function div_zm2_dp2(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm2_dp2(div, x, y, r)
    end function div_zm2_dp2

    function div_zm2_dp0(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y
        type(zm), allocatable :: r(:, :)
        call each_zm2_dp0(div, x, y, r)
    end function div_zm2_dp0

    function div_zm1_fm1(x, y) result(r)
        type(zm), intent(in) :: x(:)
        type(fm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm1_fm1(div, x, y, r)
    end function div_zm1_fm1

    function div_zm1_fm0(x, y) result(r)
        type(zm), intent(in) :: x(:)
        type(fm), intent(in) :: y
        type(zm), allocatable :: r(:)
        call each_zm1_fm0(div, x, y, r)
    end function div_zm1_fm0

    function div_zm0_fm1(x, y) result(r)
        type(zm), intent(in) :: x
        type(fm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm0_fm1(div, x, y, r)
    end function div_zm0_fm1

    function div_zm2_fm2(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        type(fm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm2_fm2(div, x, y, r)
    end function div_zm2_fm2

    function div_zm2_fm0(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        type(fm), intent(in) :: y
        type(zm), allocatable :: r(:, :)
        call each_zm2_fm0(div, x, y, r)
    end function div_zm2_fm0

    function div_zm0_fm2(x, y) result(r)
        type(zm), intent(in) :: x
        type(fm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm0_fm2(div, x, y, r)
    end function div_zm0_fm2

    function div_zm1_zm1(x, y) result(r)
        type(zm), intent(in) :: x(:)
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm1_zm1(div, x, y, r)
    end function div_zm1_zm1

    function div_zm1_zm0(x, y) result(r)
        type(zm), intent(in) :: x(:)
        type(zm), intent(in) :: y
        type(zm), allocatable :: r(:)
        call each_zm1_zm0(div, x, y, r)
    end function div_zm1_zm0

    function div_zm0_zm1(x, y) result(r)
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y(:)
        type(zm), allocatable :: r(:)
        call each_zm0_zm1(div, x, y, r)
    end function div_zm0_zm1

    function div_zm2_zm2(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm2_zm2(div, x, y, r)
    end function div_zm2_zm2

    function div_zm2_zm0(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm), intent(in) :: y
        type(zm), allocatable :: r(:, :)
        call each_zm2_zm0(div, x, y, r)
    end function div_zm2_zm0

    function div_zm0_zm2(x, y) result(r)
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y(:, :)
        type(zm), allocatable :: r(:, :)
        call each_zm0_zm2(div, x, y, r)
    end function div_zm0_zm2

    impure elemental function pow_int_fm(x, y) result(r)
        integer, intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call combine(pow, x, y, r)
    end function pow_int_fm

    impure elemental function pow_int_im(x, y) result(r)
        integer, intent(in) :: x
        type(im), intent(in) :: y
        type(im) :: r
        call combine(pow, x, y, r)
    end function pow_int_im

    impure elemental function pow_int_zm(x, y) result(r)
        integer, intent(in) :: x
        type(zm), intent(in) :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_int_zm

    impure elemental function pow_sp_fm(x, y) result(r)
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call combine(pow, x, y, r)
    end function pow_sp_fm

    impure elemental function pow_sp_im(x, y) result(r)
        real(c_float), intent(in) :: x
        type(im), intent(in), value :: y
        type(fm) :: r
        call combine(pow, x, y, r)
    end function pow_sp_im

    impure elemental function pow_sp_zm(x, y) result(r)
        real(c_float), intent(in) :: x
        type(zm), intent(in), value :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_sp_zm

    impure elemental function pow_dp_fm(x, y) result(r)
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call combine(pow, x, y, r)
    end function pow_dp_fm

    impure elemental function pow_dp_im(x, y) result(r)
        real(c_double), intent(in) :: x
        type(im), intent(in), value :: y
        type(fm) :: r
        call combine(pow, x, y, r)
    end function pow_dp_im

    impure elemental function pow_dp_zm(x, y) result(r)
        real(c_double), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_dp_zm

    impure elemental function pow_spz_fm(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(fm), intent(in), value :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_spz_fm

    impure elemental function pow_spz_im(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(im), intent(in), value :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_spz_im

    impure elemental function pow_spz_zm(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(zm), intent(in), value :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_spz_zm

    impure elemental function pow_dpz_fm(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(fm), intent(in), value :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_dpz_fm

    impure elemental function pow_dpz_im(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(im), intent(in), value :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_dpz_im

    impure elemental function pow_dpz_zm(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(zm), intent(in), value :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_dpz_zm

    impure elemental function pow_fm_int(x, y) result(r)
        type(fm), intent(in) :: x
        integer, intent(in) :: y
        type(fm) :: r
        call combine(pow, x, y, r)
    end function pow_fm_int

    impure elemental function pow_fm_sp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_float), intent(in) :: y
        type(fm) :: r
        call combine(pow, x, y, r)
    end function pow_fm_sp

    impure elemental function pow_fm_dp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_double), intent(in) :: y
        type(fm) :: r
        call combine(pow, x, y, r)
    end function pow_fm_dp

    impure elemental function pow_fm_spz(x, y) result(r)
        type(fm), intent(in), value :: x
        complex(c_float), intent(in) :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_fm_spz

    impure elemental function pow_fm_dpz(x, y) result(r)
        type(fm), intent(in), value :: x
        complex(c_double), intent(in) :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_fm_dpz

    impure elemental function pow_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call combine(pow, x, y, r)
    end function pow_fm_fm

    impure elemental function pow_fm_im(x, y) result(r)
        type(fm), intent(in), value :: x
        type(im), intent(in), value :: y
        type(fm) :: r
        call combine(pow, x, y, r)
    end function pow_fm_im

    impure elemental function pow_fm_zm(x, y) result(r)
        type(fm), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_fm_zm

    impure elemental function pow_im_int(x, y) result(r)
        type(im), intent(in) :: x
        integer, intent(in) :: y
        type(im) :: r
        call combine(pow, x, y, r)
    end function pow_im_int

    impure elemental function pow_im_sp(x, y) result(r)
        type(im), intent(in), value :: x
        real(c_float), intent(in) :: y
        type(fm) :: r
        call combine(pow, x, y, r)
    end function pow_im_sp

    impure elemental function pow_im_dp(x, y) result(r)
        type(im), intent(in), value :: x
        real(c_double), intent(in) :: y
        type(fm) :: r
        call combine(pow, x, y, r)
    end function pow_im_dp

    impure elemental function pow_im_spz(x, y) result(r)
        type(im), intent(in), value :: x
        complex(c_float), intent(in) :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_im_spz

    impure elemental function pow_im_dpz(x, y) result(r)
        type(im), intent(in), value :: x
        complex(c_double), intent(in) :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_im_dpz

    impure elemental function pow_im_fm(x, y) result(r)
        type(im), intent(in), value :: x
        type(fm), intent(in), value :: y
        type(fm) :: r
        call combine(pow, x, y, r)
    end function pow_im_fm

    impure elemental function pow_im_im(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im) :: r
        call combine(pow, x, y, r)
    end function pow_im_im

    impure elemental function pow_im_zm(x, y) result(r)
        type(im), intent(in), value :: x
        type(zm), intent(in), value :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_im_zm

    impure elemental function pow_zm_int(x, y) result(r)
        type(zm), intent(in) :: x
        integer, intent(in) :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_zm_int

    impure elemental function pow_zm_sp(x, y) result(r)
        type(zm), intent(in), value :: x
        real(c_float), intent(in) :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_zm_sp

    impure elemental function pow_zm_dp(x, y) result(r)
        type(zm), intent(in) :: x
        real(c_double), intent(in) :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_zm_dp

    impure elemental function pow_zm_spz(x, y) result(r)
        type(zm), intent(in), value :: x
        complex(c_float), intent(in) :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_zm_spz

    impure elemental function pow_zm_dpz(x, y) result(r)
        type(zm), intent(in), value :: x
        complex(c_double), intent(in) :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_zm_dpz

    impure elemental function pow_zm_fm(x, y) result(r)
        type(zm), intent(in) :: x
        type(fm), intent(in) :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_zm_fm

    impure elemental function pow_zm_im(x, y) result(r)
        type(zm), intent(in), value :: x
        type(im), intent(in), value :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_zm_im

    impure elemental function pow_zm_zm(x, y) result(r)
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm) :: r
        call combine(pow, x, y, r)
    end function pow_zm_zm

    function pow_fm1_int0(x, y) result(r)
        type(fm), intent(in) :: x(:)
        integer, intent(in) :: y
        type(fm), allocatable :: r(:)
        call each_fm1_int0(pow, x, y, r)
    end function pow_fm1_int0

    function pow_fm2_int0(x, y) result(r)
        type(fm), intent(in) :: x(:, :)
        integer, intent(in) :: y
        type(fm), allocatable :: r(:, :)
        call each_fm2_int0(pow, x, y, r)
    end function pow_fm2_int0

    function pow_im1_int0(x, y) result(r)
        type(im), intent(in) :: x(:)
        integer, intent(in) :: y
        type(im), allocatable :: r(:)
        call each_im1_int0(pow, x, y, r)
    end function pow_im1_int0

    function pow_im2_int0(x, y) result(r)
        type(im), intent(in) :: x(:, :)
        integer, intent(in) :: y
        type(im), allocatable :: r(:, :)
        call each_im2_int0(pow, x, y, r)
    end function pow_im2_int0

    function pow_zm1_int0(x, y) result(r)
        type(zm), intent(in) :: x(:)
        integer, intent(in) :: y
        type(zm), allocatable :: r(:)
        call each_zm1_int0(pow, x, y, r)
    end function pow_zm1_int0

    function pow_zm2_int0(x, y) result(r)
        type(zm), intent(in) :: x(:, :)
        integer, intent(in) :: y
        type(zm), allocatable :: r(:, :)
        call each_zm2_int0(pow, x, y, r)
    end function pow_zm2_int0

    impure elemental function eq_int_fm(x, y) result(r)
        integer, intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_int_fm

    impure elemental function eq_int_im(x, y) result(r)
        integer, intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_int_im

    impure elemental function eq_int_zm(x, y) result(r)
        integer, intent(in) :: x
        type(zm), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_int_zm

    impure elemental function eq_sp_fm(x, y) result(r)
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_sp_fm

    impure elemental function eq_sp_im(x, y) result(r)
        real(c_float), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_sp_im

    impure elemental function eq_sp_zm(x, y) result(r)
        real(c_float), intent(in) :: x
        type(zm), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_sp_zm

    impure elemental function eq_dp_fm(x, y) result(r)
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_dp_fm

    impure elemental function eq_dp_im(x, y) result(r)
        real(c_double), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_dp_im

    impure elemental function eq_dp_zm(x, y) result(r)
        real(c_double), intent(in) :: x
        type(zm), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_dp_zm

    impure elemental function eq_spz_fm(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_spz_fm

    impure elemental function eq_spz_im(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_spz_im

    impure elemental function eq_spz_zm(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(zm), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_spz_zm

    impure elemental function eq_dpz_fm(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_dpz_fm

    impure elemental function eq_dpz_im(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_dpz_im

    impure elemental function eq_dpz_zm(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(zm), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_dpz_zm

    impure elemental function eq_fm_int(x, y) result(r)
        type(fm), intent(in) :: x
        integer, intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_fm_int

    impure elemental function eq_fm_sp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_float), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_fm_sp

    impure elemental function eq_fm_dp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_double), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_fm_dp

    impure elemental function eq_fm_spz(x, y) result(r)
        type(fm), intent(in) :: x
        complex(c_float), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_fm_spz

    impure elemental function eq_fm_dpz(x, y) result(r)
        type(fm), intent(in) :: x
        complex(c_double), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_fm_dpz

    impure elemental function eq_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_fm_fm

    impure elemental function eq_fm_im(x, y) result(r)
        type(fm), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_fm_im

    impure elemental function eq_fm_zm(x, y) result(r)
        type(fm), intent(in) :: x
        type(zm), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_fm_zm

    impure elemental function eq_im_int(x, y) result(r)
        type(im), intent(in) :: x
        integer, intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_im_int

    impure elemental function eq_im_sp(x, y) result(r)
        type(im), intent(in) :: x
        real(c_float), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_im_sp

    impure elemental function eq_im_dp(x, y) result(r)
        type(im), intent(in) :: x
        real(c_double), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_im_dp

    impure elemental function eq_im_spz(x, y) result(r)
        type(im), intent(in) :: x
        complex(c_float), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_im_spz

    impure elemental function eq_im_dpz(x, y) result(r)
        type(im), intent(in) :: x
        complex(c_double), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_im_dpz

    impure elemental function eq_im_fm(x, y) result(r)
        type(im), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_im_fm

    impure elemental function eq_im_im(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_im_im

    impure elemental function eq_im_zm(x, y) result(r)
        type(im), intent(in) :: x
        type(zm), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_im_zm

    impure elemental function eq_zm_int(x, y) result(r)
        type(zm), intent(in) :: x
        integer, intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_zm_int

    impure elemental function eq_zm_sp(x, y) result(r)
        type(zm), intent(in) :: x
        real(c_float), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_zm_sp

    impure elemental function eq_zm_dp(x, y) result(r)
        type(zm), intent(in) :: x
        real(c_double), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_zm_dp

    impure elemental function eq_zm_spz(x, y) result(r)
        type(zm), intent(in) :: x
        complex(c_float), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_zm_spz

    impure elemental function eq_zm_dpz(x, y) result(r)
        type(zm), intent(in) :: x
        complex(c_double), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_zm_dpz

    impure elemental function eq_zm_fm(x, y) result(r)
        type(zm), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_zm_fm

    impure elemental function eq_zm_im(x, y) result(r)
        type(zm), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_zm_im

    impure elemental function eq_zm_zm(x, y) result(r)
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y
        logical :: r
        r = order(x, y) == 0
    end function eq_zm_zm

    impure elemental function ne_int_fm(x, y) result(r)
        integer, intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_int_fm

    impure elemental function ne_int_im(x, y) result(r)
        integer, intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_int_im

    impure elemental function ne_int_zm(x, y) result(r)
        integer, intent(in) :: x
        type(zm), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_int_zm

    impure elemental function ne_sp_fm(x, y) result(r)
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_sp_fm

    impure elemental function ne_sp_im(x, y) result(r)
        real(c_float), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_sp_im

    impure elemental function ne_sp_zm(x, y) result(r)
        real(c_float), intent(in) :: x
        type(zm), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_sp_zm

    impure elemental function ne_dp_fm(x, y) result(r)
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_dp_fm

    impure elemental function ne_dp_im(x, y) result(r)
        real(c_double), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_dp_im

    impure elemental function ne_dp_zm(x, y) result(r)
        real(c_double), intent(in) :: x
        type(zm), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_dp_zm

    impure elemental function ne_spz_fm(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_spz_fm

    impure elemental function ne_spz_im(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_spz_im

    impure elemental function ne_spz_zm(x, y) result(r)
        complex(c_float), intent(in) :: x
        type(zm), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_spz_zm

    impure elemental function ne_dpz_fm(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_dpz_fm

    impure elemental function ne_dpz_im(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_dpz_im

    impure elemental function ne_dpz_zm(x, y) result(r)
        complex(c_double), intent(in) :: x
        type(zm), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_dpz_zm

    impure elemental function ne_fm_int(x, y) result(r)
        type(fm), intent(in) :: x
        integer, intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_fm_int

    impure elemental function ne_fm_sp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_float), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_fm_sp

    impure elemental function ne_fm_dp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_double), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_fm_dp

    impure elemental function ne_fm_spz(x, y) result(r)
        type(fm), intent(in) :: x
        complex(c_float), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_fm_spz

    impure elemental function ne_fm_dpz(x, y) result(r)
        type(fm), intent(in) :: x
        complex(c_double), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_fm_dpz

    impure elemental function ne_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_fm_fm

    impure elemental function ne_fm_im(x, y) result(r)
        type(fm), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_fm_im

    impure elemental function ne_fm_zm(x, y) result(r)
        type(fm), intent(in) :: x
        type(zm), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_fm_zm

    impure elemental function ne_im_int(x, y) result(r)
        type(im), intent(in) :: x
        integer, intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_im_int

    impure elemental function ne_im_sp(x, y) result(r)
        type(im), intent(in) :: x
        real(c_float), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_im_sp

    impure elemental function ne_im_dp(x, y) result(r)
        type(im), intent(in) :: x
        real(c_double), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_im_dp

    impure elemental function ne_im_spz(x, y) result(r)
        type(im), intent(in) :: x
        complex(c_float), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_im_spz

    impure elemental function ne_im_dpz(x, y) result(r)
        type(im), intent(in) :: x
        complex(c_double), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_im_dpz

    impure elemental function ne_im_fm(x, y) result(r)
        type(im), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_im_fm

    impure elemental function ne_im_im(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_im_im

    impure elemental function ne_im_zm(x, y) result(r)
        type(im), intent(in) :: x
        type(zm), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_im_zm

    impure elemental function ne_zm_int(x, y) result(r)
        type(zm), intent(in) :: x
        integer, intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_zm_int

    impure elemental function ne_zm_sp(x, y) result(r)
        type(zm), intent(in) :: x
        real(c_float), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_zm_sp

    impure elemental function ne_zm_dp(x, y) result(r)
        type(zm), intent(in) :: x
        real(c_double), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_zm_dp

    impure elemental function ne_zm_spz(x, y) result(r)
        type(zm), intent(in) :: x
        complex(c_float), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_zm_spz

    impure elemental function ne_zm_dpz(x, y) result(r)
        type(zm), intent(in) :: x
        complex(c_double), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_zm_dpz

    impure elemental function ne_zm_fm(x, y) result(r)
        type(zm), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_zm_fm

    impure elemental function ne_zm_im(x, y) result(r)
        type(zm), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_zm_im

    impure elemental function ne_zm_zm(x, y) result(r)
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y
        logical :: r
        r = btest(order(x, y), 0)
    end function ne_zm_zm

    impure elemental function lt_int_fm(x, y) result(r)
        integer, intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) == -1
    end function lt_int_fm

    impure elemental function lt_int_im(x, y) result(r)
        integer, intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) == -1
    end function lt_int_im

    impure elemental function lt_sp_fm(x, y) result(r)
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) == -1
    end function lt_sp_fm

    impure elemental function lt_sp_im(x, y) result(r)
        real(c_float), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) == -1
    end function lt_sp_im

    impure elemental function lt_dp_fm(x, y) result(r)
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) == -1
    end function lt_dp_fm

    impure elemental function lt_dp_im(x, y) result(r)
        real(c_double), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) == -1
    end function lt_dp_im

    impure elemental function lt_fm_int(x, y) result(r)
        type(fm), intent(in) :: x
        integer, intent(in) :: y
        logical :: r
        r = order(x, y) == -1
    end function lt_fm_int

    impure elemental function lt_fm_sp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_float), intent(in) :: y
        logical :: r
        r = order(x, y) == -1
    end function lt_fm_sp

    impure elemental function lt_fm_dp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_double), intent(in) :: y
        logical :: r
        r = order(x, y) == -1
    end function lt_fm_dp

    impure elemental function lt_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) == -1
    end function lt_fm_fm

    impure elemental function lt_fm_im(x, y) result(r)
        type(fm), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) == -1
    end function lt_fm_im

    impure elemental function lt_im_int(x, y) result(r)
        type(im), intent(in) :: x
        integer, intent(in) :: y
        logical :: r
        r = order(x, y) == -1
    end function lt_im_int

    impure elemental function lt_im_sp(x, y) result(r)
        type(im), intent(in) :: x
        real(c_float), intent(in) :: y
        logical :: r
        r = order(x, y) == -1
    end function lt_im_sp

    impure elemental function lt_im_dp(x, y) result(r)
        type(im), intent(in) :: x
        real(c_double), intent(in) :: y
        logical :: r
        r = order(x, y) == -1
    end function lt_im_dp

    impure elemental function lt_im_fm(x, y) result(r)
        type(im), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) == -1
    end function lt_im_fm

    impure elemental function lt_im_im(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) == -1
    end function lt_im_im

    impure elemental function le_int_fm(x, y) result(r)
        integer, intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) <= 0
    end function le_int_fm

    impure elemental function le_int_im(x, y) result(r)
        integer, intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) <= 0
    end function le_int_im

    impure elemental function le_sp_fm(x, y) result(r)
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) <= 0
    end function le_sp_fm

    impure elemental function le_sp_im(x, y) result(r)
        real(c_float), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) <= 0
    end function le_sp_im

    impure elemental function le_dp_fm(x, y) result(r)
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) <= 0
    end function le_dp_fm

    impure elemental function le_dp_im(x, y) result(r)
        real(c_double), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) <= 0
    end function le_dp_im

    impure elemental function le_fm_int(x, y) result(r)
        type(fm), intent(in) :: x
        integer, intent(in) :: y
        logical :: r
        r = order(x, y) <= 0
    end function le_fm_int

    impure elemental function le_fm_sp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_float), intent(in) :: y
        logical :: r
        r = order(x, y) <= 0
    end function le_fm_sp

    impure elemental function le_fm_dp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_double), intent(in) :: y
        logical :: r
        r = order(x, y) <= 0
    end function le_fm_dp

    impure elemental function le_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) <= 0
    end function le_fm_fm

    impure elemental function le_fm_im(x, y) result(r)
        type(fm), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) <= 0
    end function le_fm_im

    impure elemental function le_im_int(x, y) result(r)
        type(im), intent(in) :: x
        integer, intent(in) :: y
        logical :: r
        r = order(x, y) <= 0
    end function le_im_int

    impure elemental function le_im_sp(x, y) result(r)
        type(im), intent(in) :: x
        real(c_float), intent(in) :: y
        logical :: r
        r = order(x, y) <= 0
    end function le_im_sp

    impure elemental function le_im_dp(x, y) result(r)
        type(im), intent(in) :: x
        real(c_double), intent(in) :: y
        logical :: r
        r = order(x, y) <= 0
    end function le_im_dp

    impure elemental function le_im_fm(x, y) result(r)
        type(im), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) <= 0
    end function le_im_fm

    impure elemental function le_im_im(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) <= 0
    end function le_im_im

    impure elemental function gt_int_fm(x, y) result(r)
        integer, intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) == 1
    end function gt_int_fm

    impure elemental function gt_int_im(x, y) result(r)
        integer, intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) == 1
    end function gt_int_im

    impure elemental function gt_sp_fm(x, y) result(r)
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) == 1
    end function gt_sp_fm

    impure elemental function gt_sp_im(x, y) result(r)
        real(c_float), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) == 1
    end function gt_sp_im

    impure elemental function gt_dp_fm(x, y) result(r)
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) == 1
    end function gt_dp_fm

    impure elemental function gt_dp_im(x, y) result(r)
        real(c_double), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) == 1
    end function gt_dp_im

    impure elemental function gt_fm_int(x, y) result(r)
        type(fm), intent(in) :: x
        integer, intent(in) :: y
        logical :: r
        r = order(x, y) == 1
    end function gt_fm_int

    impure elemental function gt_fm_sp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_float), intent(in) :: y
        logical :: r
        r = order(x, y) == 1
    end function gt_fm_sp

    impure elemental function gt_fm_dp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_double), intent(in) :: y
        logical :: r
        r = order(x, y) == 1
    end function gt_fm_dp

    impure elemental function gt_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) == 1
    end function gt_fm_fm

    impure elemental function gt_fm_im(x, y) result(r)
        type(fm), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) == 1
    end function gt_fm_im

    impure elemental function gt_im_int(x, y) result(r)
        type(im), intent(in) :: x
        integer, intent(in) :: y
        logical :: r
        r = order(x, y) == 1
    end function gt_im_int

    impure elemental function gt_im_sp(x, y) result(r)
        type(im), intent(in) :: x
        real(c_float), intent(in) :: y
        logical :: r
        r = order(x, y) == 1
    end function gt_im_sp

    impure elemental function gt_im_dp(x, y) result(r)
        type(im), intent(in) :: x
        real(c_double), intent(in) :: y
        logical :: r
        r = order(x, y) == 1
    end function gt_im_dp

    impure elemental function gt_im_fm(x, y) result(r)
        type(im), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = order(x, y) == 1
    end function gt_im_fm

    impure elemental function gt_im_im(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = order(x, y) == 1
    end function gt_im_im

    impure elemental function ge_int_fm(x, y) result(r)
        integer, intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = shifta(order(x, y), 1) == 0
    end function ge_int_fm

    impure elemental function ge_int_im(x, y) result(r)
        integer, intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = shifta(order(x, y), 1) == 0
    end function ge_int_im

    impure elemental function ge_sp_fm(x, y) result(r)
        real(c_float), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = shifta(order(x, y), 1) == 0
    end function ge_sp_fm

    impure elemental function ge_sp_im(x, y) result(r)
        real(c_float), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = shifta(order(x, y), 1) == 0
    end function ge_sp_im

    impure elemental function ge_dp_fm(x, y) result(r)
        real(c_double), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = shifta(order(x, y), 1) == 0
    end function ge_dp_fm

    impure elemental function ge_dp_im(x, y) result(r)
        real(c_double), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = shifta(order(x, y), 1) == 0
    end function ge_dp_im

    impure elemental function ge_fm_int(x, y) result(r)
        type(fm), intent(in) :: x
        integer, intent(in) :: y
        logical :: r
        r = shifta(order(x, y), 1) == 0
    end function ge_fm_int

    impure elemental function ge_fm_sp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_float), intent(in) :: y
        logical :: r
        r = shifta(order(x, y), 1) == 0
    end function ge_fm_sp

    impure elemental function ge_fm_dp(x, y) result(r)
        type(fm), intent(in) :: x
        real(c_double), intent(in) :: y
        logical :: r
        r = shifta(order(x, y), 1) == 0
    end function ge_fm_dp

    impure elemental function ge_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = shifta(order(x, y), 1) == 0
    end function ge_fm_fm

    impure elemental function ge_fm_im(x, y) result(r)
        type(fm), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = shifta(order(x, y), 1) == 0
    end function ge_fm_im

    impure elemental function ge_im_int(x, y) result(r)
        type(im), intent(in) :: x
        integer, intent(in) :: y
        logical :: r
        r = shifta(order(x, y), 1) == 0
    end function ge_im_int

    impure elemental function ge_im_sp(x, y) result(r)
        type(im), intent(in) :: x
        real(c_float), intent(in) :: y
        logical :: r
        r = shifta(order(x, y), 1) == 0
    end function ge_im_sp

    impure elemental function ge_im_dp(x, y) result(r)
        type(im), intent(in) :: x
        real(c_double), intent(in) :: y
        logical :: r
        r = shifta(order(x, y), 1) == 0
    end function ge_im_dp

    impure elemental function ge_im_fm(x, y) result(r)
        type(im), intent(in) :: x
        type(fm), intent(in) :: y
        logical :: r
        r = shifta(order(x, y), 1) == 0
    end function ge_im_fm

    impure elemental function ge_im_im(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        logical :: r
        r = shifta(order(x, y), 1) == 0
    end function ge_im_im

    impure elemental function add_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call with_sign(x%mfm, r%mfm, .false.)
    end function add_fm

    impure elemental function add_im(x) result(r)
        type(im), intent(in) :: x
        type(im) :: r
        call combine(add, 0, x, r)
    end function add_im

    impure elemental function add_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call with_sign(x%mzm(1), r%mzm(1), .false.)
        call with_sign(x%mzm(2), r%mzm(2), .false.)
    end function add_zm

    function add_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = add_fm(x)
    end function add_fm_1

    function add_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = add_fm(x)
    end function add_fm_2

    function add_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        type(im) :: r(size(x, 1))
        r = add_im(x)
    end function add_im_1

    function add_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        type(im) :: r(size(x, 1), size(x, 2))
        r = add_im(x)
    end function add_im_2

    function add_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = add_zm(x)
    end function add_zm_1

    function add_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = add_zm(x)
    end function add_zm_2

    impure elemental function sub_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call with_sign(x%mfm, r%mfm, .true.)
    end function sub_fm

    impure elemental function sub_im(x) result(r)
        type(im), intent(in) :: x
        type(im) :: r
        call combine(sub, 0, x, r)
    end function sub_im

    impure elemental function sub_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call with_sign(x%mzm(1), r%mzm(1), .true.)
        call with_sign(x%mzm(2), r%mzm(2), .true.)
    end function sub_zm

    function sub_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = sub_fm(x)
    end function sub_fm_1

    function sub_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = sub_fm(x)
    end function sub_fm_2

    function sub_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        type(im) :: r(size(x, 1))
        r = sub_im(x)
    end function sub_im_1

    function sub_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        type(im) :: r(size(x, 1), size(x, 2))
        r = sub_im(x)
    end function sub_im_2

    function sub_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = sub_zm(x)
    end function sub_zm_1

    function sub_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = sub_zm(x)
    end function sub_zm_2
end module ibeta_fm_operators

!> The intrinsic and special functions.
module ibeta_fm_functions
    use, intrinsic :: iso_c_binding, only: c_funloc
    use ibeta_constants
    use ibeta_integer_type, only: mp_failed, is_negative, operate, operate_mod, btest
    use ibeta_integer_operations, only: sign
    use fmvals, only: multi, fm, im, zm, kflag, krad
    use ibeta_fm_numbers
    use ibeta_fm_evaluation
    use ibeta_fm_conversions
    use ibeta_fm_arithmetic
    use ibeta_fm_operators
    implicit none
    private

    integer, parameter :: downward = -1, upward = -2

    public :: sqrt
    interface sqrt
        module procedure sqrt_fm, sqrt_zm, sqrt_fm_1, sqrt_fm_2, sqrt_zm_1, sqrt_zm_2
    end interface sqrt

    public :: exp
    interface exp
        module procedure exp_fm, exp_zm, exp_fm_1, exp_fm_2, exp_zm_1, exp_zm_2
    end interface exp

    public :: log
    interface log
        module procedure log_fm, log_zm, log_fm_1, log_fm_2, log_zm_1, log_zm_2
    end interface log

    public :: log10
    interface log10
        module procedure log10_fm, log10_zm, log10_fm_1, log10_fm_2, log10_zm_1, log10_zm_2
    end interface log10

    public :: sin
    interface sin
        module procedure sin_fm, sin_zm, sin_fm_1, sin_fm_2, sin_zm_1, sin_zm_2
    end interface sin

    public :: cos
    interface cos
        module procedure cos_fm, cos_zm, cos_fm_1, cos_fm_2, cos_zm_1, cos_zm_2
    end interface cos

    public :: tan
    interface tan
        module procedure tan_fm, tan_zm, tan_fm_1, tan_fm_2, tan_zm_1, tan_zm_2
    end interface tan

    public :: asin
    interface asin
        module procedure asin_fm, asin_zm, asin_fm_1, asin_fm_2, asin_zm_1, asin_zm_2
    end interface asin

    public :: acos
    interface acos
        module procedure acos_fm, acos_zm, acos_fm_1, acos_fm_2, acos_zm_1, acos_zm_2
    end interface acos

    public :: atan
    interface atan
        module procedure atan_fm, atan_fm_fm, atan_zm, atan_fm_1, atan_fm_2, atan_zm_1, atan_zm_2
    end interface atan

    public :: sinh
    interface sinh
        module procedure sinh_fm, sinh_zm, sinh_fm_1, sinh_fm_2, sinh_zm_1, sinh_zm_2
    end interface sinh

    public :: cosh
    interface cosh
        module procedure cosh_fm, cosh_zm, cosh_fm_1, cosh_fm_2, cosh_zm_1, cosh_zm_2
    end interface cosh

    public :: tanh
    interface tanh
        module procedure tanh_fm, tanh_zm, tanh_fm_1, tanh_fm_2, tanh_zm_1, tanh_zm_2
    end interface tanh

    public :: asinh
    interface asinh
        module procedure asinh_fm, asinh_zm, asinh_fm_1, asinh_fm_2, asinh_zm_1, asinh_zm_2
    end interface asinh

    public :: acosh
    interface acosh
        module procedure acosh_fm, acosh_zm, acosh_fm_1, acosh_fm_2, acosh_zm_1, acosh_zm_2
    end interface acosh

    public :: atanh
    interface atanh
        module procedure atanh_fm, atanh_zm, atanh_fm_1, atanh_fm_2, atanh_zm_1, atanh_zm_2
    end interface atanh

    public :: gamma
    interface gamma
        module procedure gamma_fm, gamma_zm, gamma_fm_1, gamma_fm_2, gamma_zm_1, gamma_zm_2
    end interface gamma

    public :: log_gamma
    interface log_gamma
        module procedure log_gamma_fm, log_gamma_zm, log_gamma_fm_1, log_gamma_fm_2, log_gamma_zm_1, log_gamma_zm_2
    end interface log_gamma

    public :: factorial
    interface factorial
        module procedure factorial_fm, factorial_im, factorial_int, factorial_zm, factorial_fm_1, factorial_fm_2,&
            & factorial_im_1, factorial_im_2, factorial_zm_1, factorial_zm_2
    end interface factorial

    public :: erf
    interface erf
        module procedure erf_fm, erf_zm, erf_fm_1, erf_fm_2, erf_zm_1, erf_zm_2
    end interface erf

    public :: erfc
    interface erfc
        module procedure erfc_fm, erfc_zm, erfc_fm_1, erfc_fm_2, erfc_zm_1, erfc_zm_2
    end interface erfc

    public :: erfc_scaled
    interface erfc_scaled
        module procedure erfc_scaled_fm, erfc_scaled_zm, erfc_scaled_fm_1, erfc_scaled_fm_2, erfc_scaled_zm_1,&
            & erfc_scaled_zm_2
    end interface erfc_scaled

    public :: psi
    interface psi
        module procedure psi_fm, psi_fm_1, psi_fm_2
    end interface psi

    public :: log_erfc
    interface log_erfc
        module procedure log_erfc_fm, log_erfc_fm_1, log_erfc_fm_2
    end interface log_erfc

    public :: exp_integral_ei
    interface exp_integral_ei
        module procedure exp_integral_ei_fm, exp_integral_ei_fm_1, exp_integral_ei_fm_2
    end interface exp_integral_ei

    public :: log_integral
    interface log_integral
        module procedure log_integral_fm, log_integral_fm_1, log_integral_fm_2
    end interface log_integral

    public :: sin_integral
    interface sin_integral
        module procedure sin_integral_fm, sin_integral_fm_1, sin_integral_fm_2
    end interface sin_integral

    public :: cos_integral
    interface cos_integral
        module procedure cos_integral_fm, cos_integral_fm_1, cos_integral_fm_2
    end interface cos_integral

    public :: sinh_integral
    interface sinh_integral
        module procedure sinh_integral_fm, sinh_integral_fm_1, sinh_integral_fm_2
    end interface sinh_integral

    public :: cosh_integral
    interface cosh_integral
        module procedure cosh_integral_fm, cosh_integral_fm_1, cosh_integral_fm_2
    end interface cosh_integral

    public :: fresnel_s
    interface fresnel_s
        module procedure fresnel_s_fm, fresnel_s_fm_1, fresnel_s_fm_2
    end interface fresnel_s

    public :: fresnel_c
    interface fresnel_c
        module procedure fresnel_c_fm, fresnel_c_fm_1, fresnel_c_fm_2
    end interface fresnel_c

    public :: atan2
    interface atan2
        module procedure atan2_fm_fm
    end interface atan2

    public :: hypot
    interface hypot
        module procedure hypot_fm_fm
    end interface hypot

    public :: mod
    interface mod
        module procedure mod_fm_fm, mod_im_im
    end interface mod

    public :: modulo
    interface modulo
        module procedure modulo_fm_fm, modulo_im_im
    end interface modulo

    public :: beta
    interface beta
        module procedure beta_fm_fm
    end interface beta

    public :: binomial
    interface binomial
        module procedure binomial_fm_fm, binomial_int_int, binomial_im_im
    end interface binomial

    public :: incomplete_gamma1
    interface incomplete_gamma1
        module procedure incomplete_gamma1_fm_fm
    end interface incomplete_gamma1

    public :: incomplete_gamma2
    interface incomplete_gamma2
        module procedure incomplete_gamma2_fm_fm
    end interface incomplete_gamma2

    public :: polygamma
    interface polygamma
        module procedure polygamma_int_fm
    end interface polygamma

    public :: exp_integral_en
    interface exp_integral_en
        module procedure exp_integral_en_int_fm
    end interface exp_integral_en

    public :: bessel_jn
    interface bessel_jn
        module procedure bessel_jn_int_fm, bessel_jn_int_int_fm
    end interface bessel_jn

    public :: bessel_yn
    interface bessel_yn
        module procedure bessel_yn_int_fm, bessel_yn_int_int_fm
    end interface bessel_yn

    public :: pochhammer
    interface pochhammer
        module procedure pochhammer_fm_int
    end interface pochhammer

    public :: bernoulli
    interface bernoulli
        module procedure bernoulli_int
    end interface bernoulli

    public :: incomplete_beta
    interface incomplete_beta
        module procedure incomplete_beta_fm_fm_fm
    end interface incomplete_beta

    public :: abs
    interface abs
        module procedure abs_fm, abs_im, abs_zm, abs_fm_1, abs_fm_2, abs_im_1, abs_im_2, abs_zm_1, abs_zm_2
    end interface abs

    public :: aimag
    interface aimag
        module procedure aimag_zm, aimag_zm_1, aimag_zm_2
    end interface aimag

    public :: conjg
    interface conjg
        module procedure conjg_zm, conjg_zm_1, conjg_zm_2
    end interface conjg

    public :: btest
    interface btest
        module procedure btest_im_int
    end interface btest

    public :: sign
    interface sign
        module procedure sign_fm_fm, sign_im_im
    end interface sign

    public :: dim
    interface dim
        module procedure dim_fm_fm, dim_im_im
    end interface dim

    public :: multiply_mod
    interface multiply_mod
        module procedure multiply_mod_im_im_im
    end interface multiply_mod

    public :: power_mod
    interface power_mod
        module procedure power_mod_im_im_im
    end interface power_mod

    public :: gcd
    interface gcd
        module procedure gcd_im_im
    end interface gcd

    public :: aint
    interface aint
        module procedure aint_fm, aint_zm, aint_fm_1, aint_fm_2, aint_zm_1, aint_zm_2
    end interface aint

    public :: dint
    interface dint
        module procedure dint_fm, dint_zm
    end interface dint

    public :: anint
    interface anint
        module procedure anint_fm, anint_zm, anint_fm_1, anint_fm_2, anint_zm_1, anint_zm_2
    end interface anint

    public :: floor
    interface floor
        module procedure floor_fm, floor_zm, floor_im, floor_fm_1, floor_fm_2, floor_zm_1, floor_zm_2, floor_im_1,&
            & floor_im_2
    end interface floor

    public :: ceiling
    interface ceiling
        module procedure ceiling_fm, ceiling_zm, ceiling_im, ceiling_fm_1, ceiling_fm_2, ceiling_zm_1, ceiling_zm_2,&
            & ceiling_im_1, ceiling_im_2
    end interface ceiling

    public :: int
    interface int
        module procedure int_im, int_fm, int_zm, int_im_1, int_im_2, int_fm_1, int_fm_2, int_zm_1, int_zm_2
    end interface int

    public :: nint
    interface nint
        module procedure nint_im, nint_fm, nint_zm, nint_im_1, nint_im_2, nint_fm_1, nint_fm_2, nint_zm_1, nint_zm_2
    end interface nint

    public :: real
    interface real
        module procedure real_fm, real_im, real_zm, real_fm_1, real_fm_2, real_im_1, real_im_2, real_zm_1, real_zm_2
    end interface real

    public :: dble
    interface dble
        module procedure dble_fm, dble_im, dble_zm
    end interface dble

    public :: cmplx
    interface cmplx
        module procedure cmplx_fm, cmplx_im, cmplx_fm_fm, cmplx_im_im
    end interface cmplx

    public :: bessel_j0
    interface bessel_j0
        module procedure bessel_j0_fm
    end interface bessel_j0

    public :: bessel_j1
    interface bessel_j1
        module procedure bessel_j1_fm
    end interface bessel_j1

    public :: bessel_y0
    interface bessel_y0
        module procedure bessel_y0_fm
    end interface bessel_y0

    public :: bessel_y1
    interface bessel_y1
        module procedure bessel_y1_fm
    end interface bessel_y1

    public :: bessel_j
    interface bessel_j
        module procedure bessel_j_int_fm
    end interface bessel_j

    public :: bessel_y
    interface bessel_y
        module procedure bessel_y_int_fm
    end interface bessel_y

    public :: max
    interface max
        module procedure max_fm, max_im
    end interface max

    public :: min
    interface min
        module procedure min_fm, min_im
    end interface min

    procedure(from_1_to_1), bind(c, name="ibeta_mp_sqrt") :: c_sqrt
    procedure(from_1_to_1), bind(c, name="ibeta_mp_exp") :: c_exp
    procedure(from_1_to_1), bind(c, name="ibeta_mp_log") :: c_log
    procedure(from_1_to_1), bind(c, name="ibeta_mp_log10") :: c_log10
    procedure(from_1_to_1), bind(c, name="ibeta_mp_sin") :: c_sin
    procedure(from_1_to_1), bind(c, name="ibeta_mp_sind") :: c_sind
    procedure(from_1_to_1), bind(c, name="ibeta_mp_cos") :: c_cos
    procedure(from_1_to_1), bind(c, name="ibeta_mp_cosd") :: c_cosd
    procedure(from_1_to_1), bind(c, name="ibeta_mp_tan") :: c_tan
    procedure(from_1_to_1), bind(c, name="ibeta_mp_tand") :: c_tand
    procedure(from_1_to_1), bind(c, name="ibeta_mp_asin") :: c_asin
    procedure(from_1_to_1), bind(c, name="ibeta_mp_asind") :: c_asind
    procedure(from_1_to_1), bind(c, name="ibeta_mp_acos") :: c_acos
    procedure(from_1_to_1), bind(c, name="ibeta_mp_acosd") :: c_acosd
    procedure(from_1_to_1), bind(c, name="ibeta_mp_atan") :: c_atan
    procedure(from_1_to_1), bind(c, name="ibeta_mp_atand") :: c_atand
    procedure(from_1_to_1), bind(c, name="ibeta_mp_sinh") :: c_sinh
    procedure(from_1_to_1), bind(c, name="ibeta_mp_cosh") :: c_cosh
    procedure(from_1_to_1), bind(c, name="ibeta_mp_tanh") :: c_tanh
    procedure(from_1_to_1), bind(c, name="ibeta_mp_asinh") :: c_asinh
    procedure(from_1_to_1), bind(c, name="ibeta_mp_acosh") :: c_acosh
    procedure(from_1_to_1), bind(c, name="ibeta_mp_atanh") :: c_atanh
    procedure(from_1_to_1), bind(c, name="ibeta_mp_gamma") :: c_gamma
    procedure(from_1_to_1), bind(c, name="ibeta_mp_lngamma") :: c_log_gamma
    procedure(from_1_to_1), bind(c, name="ibeta_mp_factorial") :: c_factorial
    procedure(from_1_to_1), bind(c, name="ibeta_mp_erf") :: c_erf
    procedure(from_1_to_1), bind(c, name="ibeta_mp_erfc") :: c_erfc
    procedure(from_1_to_1), bind(c, name="ibeta_mp_erfc_scaled") :: c_erfc_scaled
    procedure(from_1_to_1), bind(c, name="ibeta_mp_psi") :: c_psi
    procedure(from_1_to_1), bind(c, name="ibeta_mp_log_erfc") :: c_log_erfc
    procedure(from_1_to_1), bind(c, name="ibeta_mp_exp_integral_ei") :: c_exp_integral_ei
    procedure(from_1_to_1), bind(c, name="ibeta_mp_log_integral") :: c_log_integral
    procedure(from_1_to_1), bind(c, name="ibeta_mp_sin_integral") :: c_sin_integral
    procedure(from_1_to_1), bind(c, name="ibeta_mp_cos_integral") :: c_cos_integral
    procedure(from_1_to_1), bind(c, name="ibeta_mp_sinh_integral") :: c_sinh_integral
    procedure(from_1_to_1), bind(c, name="ibeta_mp_cosh_integral") :: c_cosh_integral
    procedure(from_1_to_1), bind(c, name="ibeta_mp_fresnel_s") :: c_fresnel_s
    procedure(from_1_to_1), bind(c, name="ibeta_mp_fresnel_c") :: c_fresnel_c
    procedure(from_2_to_1), bind(c, name="ibeta_mp_atan2") :: c_atan2
    procedure(from_2_to_1), bind(c, name="ibeta_mp_atan2d") :: c_atan2d
    procedure(from_2_to_1), bind(c, name="ibeta_mp_hypot") :: c_hypot
    procedure(from_2_to_1), bind(c, name="ibeta_mp_mod") :: c_mod
    procedure(from_2_to_1), bind(c, name="ibeta_mp_modulo") :: c_modulo
    procedure(from_2_to_1), bind(c, name="ibeta_mp_beta") :: c_beta
    procedure(from_2_to_1), bind(c, name="ibeta_mp_choose") :: c_binomial
    procedure(from_2_to_1), bind(c, name="ibeta_mp_gamma_lower") :: c_incomplete_gamma1
    procedure(from_2_to_1), bind(c, name="ibeta_mp_gamma_upper") :: c_incomplete_gamma2
    procedure(from_2_to_1), bind(c, name="ibeta_mp_polygamma") :: c_polygamma
    procedure(from_2_to_1), bind(c, name="ibeta_mp_exp_integral_en") :: c_exp_integral_en
    procedure(from_2_to_1), bind(c, name="ibeta_mp_bessel_j") :: c_bessel_jn
    procedure(from_2_to_1), bind(c, name="ibeta_mp_bessel_y") :: c_bessel_yn
    procedure(from_2_to_1), bind(c, name="ibeta_mp_pochhammer") :: c_pochhammer
    procedure(from_1_to_1), bind(c, name="ibeta_mp_bernoulli") :: c_bernoulli
    procedure(from_3_to_1), bind(c, name="ibeta_mp_incomplete") :: c_incomplete_beta
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_sqrt") :: c_complex_sqrt
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_exp") :: c_complex_exp
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_log") :: c_complex_log
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_log10") :: c_complex_log10
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_sin") :: c_complex_sin
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_cos") :: c_complex_cos
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_tan") :: c_complex_tan
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_asin") :: c_complex_asin
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_acos") :: c_complex_acos
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_atan") :: c_complex_atan
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_sinh") :: c_complex_sinh
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_cosh") :: c_complex_cosh
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_tanh") :: c_complex_tanh
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_asinh") :: c_complex_asinh
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_acosh") :: c_complex_acosh
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_atanh") :: c_complex_atanh
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_gamma") :: c_complex_gamma
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_lngamma") :: c_complex_log_gamma
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_factorial") :: c_complex_factorial
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_erf") :: c_complex_erf
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_erfc") :: c_complex_erfc
    procedure(from_2_to_2), bind(c, name="ibeta_mp_complex_erfc_scaled") :: c_complex_erfc_scaled

contains

    impure elemental function sqrt_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_sqrt), 'sqrt', r%mfm, x%mfm)
    end function sqrt_fm

    impure elemental function exp_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_exp), 'exp', r%mfm, x%mfm)
    end function exp_fm

    impure elemental function log_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_log), 'log', r%mfm, x%mfm)
    end function log_fm

    impure elemental function log10_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_log10), 'log10', r%mfm, x%mfm)
    end function log10_fm

    impure elemental function sin_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        if (krad == 0) call evaluate(c_funloc(c_sind), 'sin', r%mfm, x%mfm)
        if (krad /= 0) call evaluate(c_funloc(c_sin), 'sin', r%mfm, x%mfm)
    end function sin_fm

    impure elemental function cos_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        if (krad == 0) call evaluate(c_funloc(c_cosd), 'cos', r%mfm, x%mfm)
        if (krad /= 0) call evaluate(c_funloc(c_cos), 'cos', r%mfm, x%mfm)
    end function cos_fm

    impure elemental function tan_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        if (krad == 0) call evaluate(c_funloc(c_tand), 'tan', r%mfm, x%mfm)
        if (krad /= 0) call evaluate(c_funloc(c_tan), 'tan', r%mfm, x%mfm)
    end function tan_fm

    impure elemental function asin_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        if (krad == 0) call evaluate(c_funloc(c_asind), 'asin', r%mfm, x%mfm)
        if (krad /= 0) call evaluate(c_funloc(c_asin), 'asin', r%mfm, x%mfm)
    end function asin_fm

    impure elemental function acos_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        if (krad == 0) call evaluate(c_funloc(c_acosd), 'acos', r%mfm, x%mfm)
        if (krad /= 0) call evaluate(c_funloc(c_acos), 'acos', r%mfm, x%mfm)
    end function acos_fm

    impure elemental function atan_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        if (krad == 0) call evaluate(c_funloc(c_atand), 'atan', r%mfm, x%mfm)
        if (krad /= 0) call evaluate(c_funloc(c_atan), 'atan', r%mfm, x%mfm)
    end function atan_fm

    impure elemental function sinh_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_sinh), 'sinh', r%mfm, x%mfm)
    end function sinh_fm

    impure elemental function cosh_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_cosh), 'cosh', r%mfm, x%mfm)
    end function cosh_fm

    impure elemental function tanh_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_tanh), 'tanh', r%mfm, x%mfm)
    end function tanh_fm

    impure elemental function asinh_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_asinh), 'asinh', r%mfm, x%mfm)
    end function asinh_fm

    impure elemental function acosh_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_acosh), 'acosh', r%mfm, x%mfm)
    end function acosh_fm

    impure elemental function atanh_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_atanh), 'atanh', r%mfm, x%mfm)
    end function atanh_fm

    impure elemental function gamma_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_gamma), 'gamma', r%mfm, x%mfm)
    end function gamma_fm

    impure elemental function log_gamma_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_log_gamma), 'log_gamma', r%mfm, x%mfm)
    end function log_gamma_fm

    impure elemental function factorial_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_factorial), 'factorial', r%mfm, x%mfm)
    end function factorial_fm

    impure elemental function erf_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_erf), 'erf', r%mfm, x%mfm)
    end function erf_fm

    impure elemental function erfc_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_erfc), 'erfc', r%mfm, x%mfm)
    end function erfc_fm

    impure elemental function erfc_scaled_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_erfc_scaled), 'erfc_scaled', r%mfm, x%mfm)
    end function erfc_scaled_fm

    impure elemental function psi_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_psi), 'psi', r%mfm, x%mfm)
    end function psi_fm

    impure elemental function log_erfc_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_log_erfc), 'log_erfc', r%mfm, x%mfm)
    end function log_erfc_fm

    impure elemental function exp_integral_ei_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_exp_integral_ei), 'exp_integral_ei', r%mfm, x%mfm)
    end function exp_integral_ei_fm

    impure elemental function log_integral_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_log_integral), 'log_integral', r%mfm, x%mfm)
    end function log_integral_fm

    impure elemental function sin_integral_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_sin_integral), 'sin_integral', r%mfm, x%mfm)
    end function sin_integral_fm

    impure elemental function cos_integral_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_cos_integral), 'cos_integral', r%mfm, x%mfm)
    end function cos_integral_fm

    impure elemental function sinh_integral_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_sinh_integral), 'sinh_integral', r%mfm, x%mfm)
    end function sinh_integral_fm

    impure elemental function cosh_integral_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_cosh_integral), 'cosh_integral', r%mfm, x%mfm)
    end function cosh_integral_fm

    impure elemental function fresnel_s_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_fresnel_s), 'fresnel_s', r%mfm, x%mfm)
    end function fresnel_s_fm

    impure elemental function fresnel_c_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_fresnel_c), 'fresnel_c', r%mfm, x%mfm)
    end function fresnel_c_fm

    impure elemental function atan2_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        if (krad == 0) call evaluate(c_funloc(c_atan2d), 'atan2', r%mfm, x%mfm, y%mfm)
        if (krad /= 0) call evaluate(c_funloc(c_atan2), 'atan2', r%mfm, x%mfm, y%mfm)
    end function atan2_fm_fm

    impure elemental function hypot_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call evaluate(c_funloc(c_hypot), 'hypot', r%mfm, x%mfm, y%mfm)
    end function hypot_fm_fm

    impure elemental function mod_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call evaluate(c_funloc(c_mod), 'mod', r%mfm, x%mfm, y%mfm)
    end function mod_fm_fm

    impure elemental function modulo_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call evaluate(c_funloc(c_modulo), 'modulo', r%mfm, x%mfm, y%mfm)
    end function modulo_fm_fm

    impure elemental function beta_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call evaluate(c_funloc(c_beta), 'beta', r%mfm, x%mfm, y%mfm)
    end function beta_fm_fm

    impure elemental function binomial_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call evaluate(c_funloc(c_binomial), 'binomial', r%mfm, x%mfm, y%mfm)
    end function binomial_fm_fm

    impure elemental function incomplete_gamma1_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call evaluate(c_funloc(c_incomplete_gamma1), 'incomplete_gamma1', r%mfm, x%mfm, y%mfm)
    end function incomplete_gamma1_fm_fm

    impure elemental function incomplete_gamma2_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        call evaluate(c_funloc(c_incomplete_gamma2), 'incomplete_gamma2', r%mfm, x%mfm, y%mfm)
    end function incomplete_gamma2_fm_fm

    impure elemental function polygamma_int_fm(n, x) result(r)
        integer, intent(in) :: n
        type(fm), intent(in) :: x
        type(fm) :: r
        type(fm) :: whole
        whole = n
        call evaluate(c_funloc(c_polygamma), 'polygamma', r%mfm, whole%mfm, x%mfm)
    end function polygamma_int_fm

    impure elemental function exp_integral_en_int_fm(n, x) result(r)
        integer, intent(in) :: n
        type(fm), intent(in) :: x
        type(fm) :: r
        type(fm) :: whole
        whole = n
        call evaluate(c_funloc(c_exp_integral_en), 'exp_integral_en', r%mfm, whole%mfm, x%mfm)
    end function exp_integral_en_int_fm

    impure elemental function bessel_jn_int_fm(n, x) result(r)
        integer, intent(in) :: n
        type(fm), intent(in) :: x
        type(fm) :: r
        type(fm) :: whole
        whole = n
        call evaluate(c_funloc(c_bessel_jn), 'bessel_jn', r%mfm, whole%mfm, x%mfm)
    end function bessel_jn_int_fm

    impure elemental function bessel_yn_int_fm(n, x) result(r)
        integer, intent(in) :: n
        type(fm), intent(in) :: x
        type(fm) :: r
        type(fm) :: whole
        whole = n
        call evaluate(c_funloc(c_bessel_yn), 'bessel_yn', r%mfm, whole%mfm, x%mfm)
    end function bessel_yn_int_fm

    impure elemental function pochhammer_fm_int(x, n) result(r)
        type(fm), intent(in) :: x
        integer, intent(in) :: n
        type(fm) :: r
        type(fm) :: whole
        whole = n
        call evaluate(c_funloc(c_pochhammer), 'pochhammer', r%mfm, x%mfm, whole%mfm)
    end function pochhammer_fm_int

    impure elemental function bernoulli_int(n) result(r)
        integer, intent(in) :: n
        type(fm) :: r
        type(fm) :: whole
        whole = n
        call evaluate(c_funloc(c_bernoulli), 'bernoulli', r%mfm, whole%mfm)
    end function bernoulli_int

    impure elemental function incomplete_beta_fm_fm_fm(x, a, b) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: a
        type(fm), intent(in) :: b
        type(fm) :: r
        call evaluate(c_funloc(c_incomplete_beta), 'incomplete_beta', r%mfm, a%mfm, b%mfm, x%mfm)
    end function incomplete_beta_fm_fm_fm

    impure elemental function abs_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call with_sign(x%mfm, r%mfm, negative=.false.)
    end function abs_fm

    impure elemental function abs_im(x) result(r)
        type(im), intent(in) :: x
        type(im) :: r
        call combine(merge(sub, add, is_negative(x%mim)), 0, x, r)
    end function abs_im

    impure elemental function abs_zm(x) result(r)
        type(zm), intent(in) :: x
        type(fm) :: r
        call evaluate(c_funloc(c_hypot), 'abs', r%mfm, x%mzm(1), x%mzm(2))
    end function abs_zm

    impure elemental function aimag_zm(x) result(r)
        type(zm), intent(in) :: x
        type(fm) :: r
        call with_sign(x%mzm(2), r%mfm, .false.)
    end function aimag_zm

    impure elemental function conjg_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call with_sign(x%mzm(1), r%mzm(1), .false.)
        call with_sign(x%mzm(2), r%mzm(2), .true.)
    end function conjg_zm

    impure elemental function atan_fm_fm(y, x) result(r)
        type(fm), intent(in) :: y
        type(fm), intent(in) :: x
        type(fm) :: r
        r = atan2(y, x)
    end function atan_fm_fm

    impure elemental function btest_im_int(x, n) result(r)
        type(im), intent(in) :: x
        integer, intent(in) :: n
        logical :: r
        r = is_set(abs(x), n)
    end function btest_im_int

    impure elemental function sign_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        if (is_special(y%mfm, unknown)) then
            r = +y
        else
            call with_sign(x%mfm, r%mfm, negative=y%mfm%mp(1) < 0)
        end if
    end function sign_fm_fm

    impure elemental function sign_im_im(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im) :: r
        r%mim = sign(x%mim, y%mim)
    end function sign_im_im

    impure elemental function dim_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm) :: r
        if (x <= y) then
            r = 0
        else
            r = x - y
        end if
    end function dim_fm_fm

    impure elemental function dim_im_im(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im) :: r
        r = x - y
        if (is_negative(r%mim)) r = 0
    end function dim_im_im

    impure elemental function factorial_im(n) result(r)
        type(im), intent(in) :: n
        type(im) :: r
        call integer_function(IBETA_INTEGER_FACTORIAL, 'factorial', n, n, r)
    end function factorial_im

    impure elemental function factorial_int(n) result(r)
        integer, intent(in) :: n
        type(im) :: r
        r = factorial(to_im(n))
    end function factorial_int

    impure elemental function binomial_int_int(n, k) result(r)
        integer, intent(in) :: n
        integer, intent(in) :: k
        type(im) :: r
        r = binomial(to_im(n), to_im(k))
    end function binomial_int_int

    impure elemental function multiply_mod_im_im_im(x, y, m) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im), intent(in) :: m
        type(im) :: r
        call modular(IBETA_INTEGER_MUL, 'multiply_mod', x, y, m, r)
    end function multiply_mod_im_im_im

    impure elemental function power_mod_im_im_im(x, y, m) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im), intent(in) :: m
        type(im) :: r
        if (y <= 0) then
            r = mod(x**y, m)
        else
            call modular(IBETA_INTEGER_POW, 'power_mod', x, y, m, r)
        end if
    end function power_mod_im_im_im

    impure elemental function mod_im_im(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im) :: r
        call integer_function(IBETA_INTEGER_MOD, 'mod', x, y, r)
    end function mod_im_im

    impure elemental function modulo_im_im(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im) :: r
        call integer_function(IBETA_INTEGER_MODULO, 'modulo', x, y, r)
    end function modulo_im_im

    impure elemental function gcd_im_im(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im) :: r
        call integer_function(IBETA_INTEGER_GCD, 'gcd', x, y, r)
    end function gcd_im_im

    impure elemental function binomial_im_im(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im) :: r
        call integer_function(IBETA_INTEGER_BINOMIAL, 'binomial', x, y, r)
    end function binomial_im_im

    impure elemental function aint_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call make_whole(x%mfm, inward, r%mfm)
    end function aint_fm

    impure elemental function dint_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call make_whole(x%mfm, inward, r%mfm)
    end function dint_fm

    impure elemental function anint_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call make_whole(x%mfm, half_outward, r%mfm)
    end function anint_fm

    impure elemental function floor_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call make_whole(x%mfm, downward, r%mfm)
    end function floor_fm

    impure elemental function ceiling_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        call make_whole(x%mfm, upward, r%mfm)
    end function ceiling_fm

    impure elemental function aint_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call make_whole(x%mzm(1), inward, r%mzm(1))
        call make_whole(x%mzm(2), inward, r%mzm(2))
    end function aint_zm

    impure elemental function dint_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call make_whole(x%mzm(1), inward, r%mzm(1))
        call make_whole(x%mzm(2), inward, r%mzm(2))
    end function dint_zm

    impure elemental function anint_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call make_whole(x%mzm(1), half_outward, r%mzm(1))
        call make_whole(x%mzm(2), half_outward, r%mzm(2))
    end function anint_zm

    impure elemental function floor_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call make_whole(x%mzm(1), downward, r%mzm(1))
        call make_whole(x%mzm(2), downward, r%mzm(2))
    end function floor_zm

    impure elemental function ceiling_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call make_whole(x%mzm(1), upward, r%mzm(1))
        call make_whole(x%mzm(2), upward, r%mzm(2))
    end function ceiling_zm

    impure elemental function floor_im(x) result(r)
        type(im), intent(in) :: x
        type(im) :: r
        r = x
    end function floor_im

    impure elemental function ceiling_im(x) result(r)
        type(im), intent(in) :: x
        type(im) :: r
        r = x
    end function ceiling_im

    impure elemental function int_im(x) result(r)
        type(im), intent(in) :: x
        type(im) :: r
        r = x
    end function int_im

    impure elemental function nint_im(x) result(r)
        type(im), intent(in) :: x
        type(im) :: r
        r = x
    end function nint_im

    impure elemental function int_fm(x) result(r)
        type(fm), intent(in) :: x
        type(im) :: r
        r = x
    end function int_fm

    impure elemental function int_zm(x) result(r)
        type(zm), intent(in) :: x
        type(im) :: r
        r = x
    end function int_zm

    impure elemental function nint_fm(x) result(r)
        type(fm), intent(in) :: x
        type(im) :: r
        r = anint(x)
    end function nint_fm

    impure elemental function nint_zm(x) result(r)
        type(zm), intent(in) :: x
        type(im) :: r
        r = anint(x)
    end function nint_zm

    impure elemental function real_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        r = x
    end function real_fm

    impure elemental function real_im(x) result(r)
        type(im), intent(in) :: x
        type(fm) :: r
        r = x
    end function real_im

    impure elemental function dble_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        r = x
    end function dble_fm

    impure elemental function dble_im(x) result(r)
        type(im), intent(in) :: x
        type(fm) :: r
        r = x
    end function dble_im

    impure elemental function real_zm(x) result(r)
        type(zm), intent(in) :: x
        type(fm) :: r
        call with_sign(x%mzm(1), r%mfm, .false.)
    end function real_zm

    impure elemental function dble_zm(x) result(r)
        type(zm), intent(in) :: x
        type(fm) :: r
        call with_sign(x%mzm(1), r%mfm, .false.)
    end function dble_zm

    impure elemental function cmplx_fm(x) result(r)
        type(fm), intent(in) :: x
        type(zm) :: r
        r = x
    end function cmplx_fm

    impure elemental function cmplx_im(x) result(r)
        type(im), intent(in) :: x
        type(zm) :: r
        r = x
    end function cmplx_im

    impure elemental function cmplx_fm_fm(x, y) result(r)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(zm) :: r
        call with_sign(x%mfm, r%mzm(1), .false.)
        call with_sign(y%mfm, r%mzm(2), .false.)
    end function cmplx_fm_fm

    impure elemental function cmplx_im_im(x, y) result(r)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(zm) :: r
        r = cmplx(to_fm(x), to_fm(y))
    end function cmplx_im_im

    impure elemental function bessel_j0_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        r = bessel_jn(0, x)
    end function bessel_j0_fm

    impure elemental function bessel_j1_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        r = bessel_jn(1, x)
    end function bessel_j1_fm

    impure elemental function bessel_y0_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        r = bessel_yn(0, x)
    end function bessel_y0_fm

    impure elemental function bessel_y1_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        r = bessel_yn(1, x)
    end function bessel_y1_fm

    impure elemental function bessel_j_int_fm(n, x) result(r)
        integer, intent(in) :: n
        type(fm), intent(in) :: x
        type(fm) :: r
        r = bessel_jn(n, x)
    end function bessel_j_int_fm

    impure elemental function bessel_y_int_fm(n, x) result(r)
        integer, intent(in) :: n
        type(fm), intent(in) :: x
        type(fm) :: r
        r = bessel_yn(n, x)
    end function bessel_y_int_fm

    impure elemental function sqrt_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_sqrt), 'sqrt', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function sqrt_zm

    impure elemental function exp_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_exp), 'exp', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function exp_zm

    impure elemental function log_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_log), 'log', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function log_zm

    impure elemental function log10_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_log10), 'log10', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function log10_zm

    impure elemental function sin_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_sin), 'sin', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function sin_zm

    impure elemental function cos_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_cos), 'cos', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function cos_zm

    impure elemental function tan_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_tan), 'tan', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function tan_zm

    impure elemental function asin_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_asin), 'asin', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function asin_zm

    impure elemental function acos_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_acos), 'acos', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function acos_zm

    impure elemental function atan_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_atan), 'atan', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function atan_zm

    impure elemental function sinh_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_sinh), 'sinh', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function sinh_zm

    impure elemental function cosh_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_cosh), 'cosh', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function cosh_zm

    impure elemental function tanh_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_tanh), 'tanh', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function tanh_zm

    impure elemental function asinh_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_asinh), 'asinh', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function asinh_zm

    impure elemental function acosh_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_acosh), 'acosh', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function acosh_zm

    impure elemental function atanh_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_atanh), 'atanh', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function atanh_zm

    impure elemental function gamma_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_gamma), 'gamma', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function gamma_zm

    impure elemental function log_gamma_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_log_gamma), 'log_gamma', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function log_gamma_zm

    impure elemental function factorial_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_factorial), 'factorial', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function factorial_zm

    impure elemental function erf_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_erf), 'erf', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function erf_zm

    impure elemental function erfc_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_erfc), 'erfc', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function erfc_zm

    impure elemental function erfc_scaled_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        call evaluate(c_funloc(c_complex_erfc_scaled), 'erfc_scaled', r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2))
    end function erfc_scaled_zm

    function sqrt_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = sqrt_fm(x)
    end function sqrt_fm_1

    function sqrt_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = sqrt_fm(x)
    end function sqrt_fm_2

    function exp_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = exp_fm(x)
    end function exp_fm_1

    function exp_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = exp_fm(x)
    end function exp_fm_2

    function log_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = log_fm(x)
    end function log_fm_1

    function log_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = log_fm(x)
    end function log_fm_2

    function log10_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = log10_fm(x)
    end function log10_fm_1

    function log10_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = log10_fm(x)
    end function log10_fm_2

    function sin_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = sin_fm(x)
    end function sin_fm_1

    function sin_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = sin_fm(x)
    end function sin_fm_2

    function cos_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = cos_fm(x)
    end function cos_fm_1

    function cos_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = cos_fm(x)
    end function cos_fm_2

    function tan_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = tan_fm(x)
    end function tan_fm_1

    function tan_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = tan_fm(x)
    end function tan_fm_2

    function asin_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = asin_fm(x)
    end function asin_fm_1

    function asin_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = asin_fm(x)
    end function asin_fm_2

    function acos_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = acos_fm(x)
    end function acos_fm_1

    function acos_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = acos_fm(x)
    end function acos_fm_2

    function atan_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = atan_fm(x)
    end function atan_fm_1

    function atan_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = atan_fm(x)
    end function atan_fm_2

    function sinh_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = sinh_fm(x)
    end function sinh_fm_1

    function sinh_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = sinh_fm(x)
    end function sinh_fm_2

    function cosh_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = cosh_fm(x)
    end function cosh_fm_1

    function cosh_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = cosh_fm(x)
    end function cosh_fm_2

    function tanh_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = tanh_fm(x)
    end function tanh_fm_1

    function tanh_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = tanh_fm(x)
    end function tanh_fm_2

    function asinh_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = asinh_fm(x)
    end function asinh_fm_1

    function asinh_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = asinh_fm(x)
    end function asinh_fm_2

    function acosh_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = acosh_fm(x)
    end function acosh_fm_1

    function acosh_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = acosh_fm(x)
    end function acosh_fm_2

    function atanh_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = atanh_fm(x)
    end function atanh_fm_1

    function atanh_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = atanh_fm(x)
    end function atanh_fm_2

    function gamma_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = gamma_fm(x)
    end function gamma_fm_1

    function gamma_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = gamma_fm(x)
    end function gamma_fm_2

    function log_gamma_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = log_gamma_fm(x)
    end function log_gamma_fm_1

    function log_gamma_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = log_gamma_fm(x)
    end function log_gamma_fm_2

    function factorial_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = factorial_fm(x)
    end function factorial_fm_1

    function factorial_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = factorial_fm(x)
    end function factorial_fm_2

    function erf_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = erf_fm(x)
    end function erf_fm_1

    function erf_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = erf_fm(x)
    end function erf_fm_2

    function erfc_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = erfc_fm(x)
    end function erfc_fm_1

    function erfc_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = erfc_fm(x)
    end function erfc_fm_2

    function erfc_scaled_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = erfc_scaled_fm(x)
    end function erfc_scaled_fm_1

    function erfc_scaled_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = erfc_scaled_fm(x)
    end function erfc_scaled_fm_2

    function psi_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = psi_fm(x)
    end function psi_fm_1

    function psi_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = psi_fm(x)
    end function psi_fm_2

    function log_erfc_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = log_erfc_fm(x)
    end function log_erfc_fm_1

    function log_erfc_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = log_erfc_fm(x)
    end function log_erfc_fm_2

    function exp_integral_ei_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = exp_integral_ei_fm(x)
    end function exp_integral_ei_fm_1

    function exp_integral_ei_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = exp_integral_ei_fm(x)
    end function exp_integral_ei_fm_2

    function log_integral_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = log_integral_fm(x)
    end function log_integral_fm_1

    function log_integral_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = log_integral_fm(x)
    end function log_integral_fm_2

    function sin_integral_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = sin_integral_fm(x)
    end function sin_integral_fm_1

    function sin_integral_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = sin_integral_fm(x)
    end function sin_integral_fm_2

    function cos_integral_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = cos_integral_fm(x)
    end function cos_integral_fm_1

    function cos_integral_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = cos_integral_fm(x)
    end function cos_integral_fm_2

    function sinh_integral_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = sinh_integral_fm(x)
    end function sinh_integral_fm_1

    function sinh_integral_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = sinh_integral_fm(x)
    end function sinh_integral_fm_2

    function cosh_integral_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = cosh_integral_fm(x)
    end function cosh_integral_fm_1

    function cosh_integral_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = cosh_integral_fm(x)
    end function cosh_integral_fm_2

    function fresnel_s_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = fresnel_s_fm(x)
    end function fresnel_s_fm_1

    function fresnel_s_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = fresnel_s_fm(x)
    end function fresnel_s_fm_2

    function fresnel_c_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = fresnel_c_fm(x)
    end function fresnel_c_fm_1

    function fresnel_c_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = fresnel_c_fm(x)
    end function fresnel_c_fm_2

    function abs_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = abs_fm(x)
    end function abs_fm_1

    function abs_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = abs_fm(x)
    end function abs_fm_2

    function abs_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        type(im) :: r(size(x, 1))
        r = abs_im(x)
    end function abs_im_1

    function abs_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        type(im) :: r(size(x, 1), size(x, 2))
        r = abs_im(x)
    end function abs_im_2

    function abs_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = abs_zm(x)
    end function abs_zm_1

    function abs_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = abs_zm(x)
    end function abs_zm_2

    function aimag_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = aimag_zm(x)
    end function aimag_zm_1

    function aimag_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = aimag_zm(x)
    end function aimag_zm_2

    function conjg_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = conjg_zm(x)
    end function conjg_zm_1

    function conjg_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = conjg_zm(x)
    end function conjg_zm_2

    function factorial_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        type(im) :: r(size(x, 1))
        r = factorial_im(x)
    end function factorial_im_1

    function factorial_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        type(im) :: r(size(x, 1), size(x, 2))
        r = factorial_im(x)
    end function factorial_im_2

    function aint_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = aint_fm(x)
    end function aint_fm_1

    function aint_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = aint_fm(x)
    end function aint_fm_2

    function anint_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = anint_fm(x)
    end function anint_fm_1

    function anint_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = anint_fm(x)
    end function anint_fm_2

    function floor_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = floor_fm(x)
    end function floor_fm_1

    function floor_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = floor_fm(x)
    end function floor_fm_2

    function ceiling_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = ceiling_fm(x)
    end function ceiling_fm_1

    function ceiling_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = ceiling_fm(x)
    end function ceiling_fm_2

    function aint_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = aint_zm(x)
    end function aint_zm_1

    function aint_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = aint_zm(x)
    end function aint_zm_2

    function anint_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = anint_zm(x)
    end function anint_zm_1

    function anint_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = anint_zm(x)
    end function anint_zm_2

    function floor_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = floor_zm(x)
    end function floor_zm_1

    function floor_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = floor_zm(x)
    end function floor_zm_2

    function ceiling_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = ceiling_zm(x)
    end function ceiling_zm_1

    function ceiling_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = ceiling_zm(x)
    end function ceiling_zm_2

    function floor_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        type(im) :: r(size(x, 1))
        r = floor_im(x)
    end function floor_im_1

    function floor_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        type(im) :: r(size(x, 1), size(x, 2))
        r = floor_im(x)
    end function floor_im_2

    function ceiling_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        type(im) :: r(size(x, 1))
        r = ceiling_im(x)
    end function ceiling_im_1

    function ceiling_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        type(im) :: r(size(x, 1), size(x, 2))
        r = ceiling_im(x)
    end function ceiling_im_2

    function int_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        type(im) :: r(size(x, 1))
        r = int_im(x)
    end function int_im_1

    function int_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        type(im) :: r(size(x, 1), size(x, 2))
        r = int_im(x)
    end function int_im_2

    function nint_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        type(im) :: r(size(x, 1))
        r = nint_im(x)
    end function nint_im_1

    function nint_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        type(im) :: r(size(x, 1), size(x, 2))
        r = nint_im(x)
    end function nint_im_2

    function int_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(im) :: r(size(x, 1))
        r = int_fm(x)
    end function int_fm_1

    function int_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(im) :: r(size(x, 1), size(x, 2))
        r = int_fm(x)
    end function int_fm_2

    function int_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(im) :: r(size(x, 1))
        r = int_zm(x)
    end function int_zm_1

    function int_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(im) :: r(size(x, 1), size(x, 2))
        r = int_zm(x)
    end function int_zm_2

    function nint_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(im) :: r(size(x, 1))
        r = nint_fm(x)
    end function nint_fm_1

    function nint_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(im) :: r(size(x, 1), size(x, 2))
        r = nint_fm(x)
    end function nint_fm_2

    function nint_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(im) :: r(size(x, 1))
        r = nint_zm(x)
    end function nint_zm_1

    function nint_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(im) :: r(size(x, 1), size(x, 2))
        r = nint_zm(x)
    end function nint_zm_2

    function real_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = real_fm(x)
    end function real_fm_1

    function real_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = real_fm(x)
    end function real_fm_2

    function real_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = real_im(x)
    end function real_im_1

    function real_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = real_im(x)
    end function real_im_2

    function real_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = real_zm(x)
    end function real_zm_1

    function real_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = real_zm(x)
    end function real_zm_2

    function sqrt_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = sqrt_zm(x)
    end function sqrt_zm_1

    function sqrt_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = sqrt_zm(x)
    end function sqrt_zm_2

    function exp_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = exp_zm(x)
    end function exp_zm_1

    function exp_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = exp_zm(x)
    end function exp_zm_2

    function log_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = log_zm(x)
    end function log_zm_1

    function log_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = log_zm(x)
    end function log_zm_2

    function log10_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = log10_zm(x)
    end function log10_zm_1

    function log10_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = log10_zm(x)
    end function log10_zm_2

    function sin_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = sin_zm(x)
    end function sin_zm_1

    function sin_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = sin_zm(x)
    end function sin_zm_2

    function cos_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = cos_zm(x)
    end function cos_zm_1

    function cos_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = cos_zm(x)
    end function cos_zm_2

    function tan_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = tan_zm(x)
    end function tan_zm_1

    function tan_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = tan_zm(x)
    end function tan_zm_2

    function asin_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = asin_zm(x)
    end function asin_zm_1

    function asin_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = asin_zm(x)
    end function asin_zm_2

    function acos_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = acos_zm(x)
    end function acos_zm_1

    function acos_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = acos_zm(x)
    end function acos_zm_2

    function atan_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = atan_zm(x)
    end function atan_zm_1

    function atan_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = atan_zm(x)
    end function atan_zm_2

    function sinh_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = sinh_zm(x)
    end function sinh_zm_1

    function sinh_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = sinh_zm(x)
    end function sinh_zm_2

    function cosh_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = cosh_zm(x)
    end function cosh_zm_1

    function cosh_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = cosh_zm(x)
    end function cosh_zm_2

    function tanh_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = tanh_zm(x)
    end function tanh_zm_1

    function tanh_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = tanh_zm(x)
    end function tanh_zm_2

    function asinh_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = asinh_zm(x)
    end function asinh_zm_1

    function asinh_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = asinh_zm(x)
    end function asinh_zm_2

    function acosh_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = acosh_zm(x)
    end function acosh_zm_1

    function acosh_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = acosh_zm(x)
    end function acosh_zm_2

    function atanh_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = atanh_zm(x)
    end function atanh_zm_1

    function atanh_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = atanh_zm(x)
    end function atanh_zm_2

    function gamma_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = gamma_zm(x)
    end function gamma_zm_1

    function gamma_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = gamma_zm(x)
    end function gamma_zm_2

    function log_gamma_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = log_gamma_zm(x)
    end function log_gamma_zm_1

    function log_gamma_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = log_gamma_zm(x)
    end function log_gamma_zm_2

    function factorial_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = factorial_zm(x)
    end function factorial_zm_1

    function factorial_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = factorial_zm(x)
    end function factorial_zm_2

    function erf_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = erf_zm(x)
    end function erf_zm_1

    function erf_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = erf_zm(x)
    end function erf_zm_2

    function erfc_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = erfc_zm(x)
    end function erfc_zm_1

    function erfc_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = erfc_zm(x)
    end function erfc_zm_2

    function erfc_scaled_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = erfc_scaled_zm(x)
    end function erfc_scaled_zm_1

    function erfc_scaled_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = erfc_scaled_zm(x)
    end function erfc_scaled_zm_2

    function bessel_jn_int_int_fm(n1, n2, x) result(r)
        integer, intent(in) :: n1, n2
        type(fm), intent(in) :: x
        type(fm) :: r(merge(n2 - n1, n1 - n2, n2 > n1) + 1)
        integer :: i
        do i = 1, size(r)
            r(i) = bessel_jn(n1 + merge(i - 1, 1 - i, n2 > n1), x)
        end do
    end function bessel_jn_int_int_fm

    function bessel_yn_int_int_fm(n1, n2, x) result(r)
        integer, intent(in) :: n1, n2
        type(fm), intent(in) :: x
        type(fm) :: r(merge(n2 - n1, n1 - n2, n2 > n1) + 1)
        integer :: i
        do i = 1, size(r)
            r(i) = bessel_yn(n1 + merge(i - 1, 1 - i, n2 > n1), x)
        end do
    end function bessel_yn_int_int_fm

    impure elemental type(fm) function max_fm(a, b, c, d, e, f, g, h, i, j) result(r)
        type(fm), intent(in) :: a, b
        type(fm), intent(in), optional :: c, d, e, f, g, h, i, j
        r = a
        call keep_fm(1, b, r)
        if (present(c)) call keep_fm(1, c, r)
        if (present(d)) call keep_fm(1, d, r)
        if (present(e)) call keep_fm(1, e, r)
        if (present(f)) call keep_fm(1, f, r)
        if (present(g)) call keep_fm(1, g, r)
        if (present(h)) call keep_fm(1, h, r)
        if (present(i)) call keep_fm(1, i, r)
        if (present(j)) call keep_fm(1, j, r)
    end function max_fm

    impure elemental type(fm) function min_fm(a, b, c, d, e, f, g, h, i, j) result(r)
        type(fm), intent(in) :: a, b
        type(fm), intent(in), optional :: c, d, e, f, g, h, i, j
        r = a
        call keep_fm(-1, b, r)
        if (present(c)) call keep_fm(-1, c, r)
        if (present(d)) call keep_fm(-1, d, r)
        if (present(e)) call keep_fm(-1, e, r)
        if (present(f)) call keep_fm(-1, f, r)
        if (present(g)) call keep_fm(-1, g, r)
        if (present(h)) call keep_fm(-1, h, r)
        if (present(i)) call keep_fm(-1, i, r)
        if (present(j)) call keep_fm(-1, j, r)
    end function min_fm

    !> Puts x in the place of r if their order is `better`, or if x is unknown.
    subroutine keep_fm(better, x, r)
        integer, intent(in) :: better
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: r
        if (is_special(x%mfm, unknown)) then
            r = +x
        else if (order(x, r) == better) then
            r = x
        end if
    end subroutine keep_fm

    impure elemental type(im) function max_im(a, b, c, d, e, f, g, h, i, j) result(r)
        type(im), intent(in) :: a, b
        type(im), intent(in), optional :: c, d, e, f, g, h, i, j
        r = a
        call keep_im(1, b, r)
        if (present(c)) call keep_im(1, c, r)
        if (present(d)) call keep_im(1, d, r)
        if (present(e)) call keep_im(1, e, r)
        if (present(f)) call keep_im(1, f, r)
        if (present(g)) call keep_im(1, g, r)
        if (present(h)) call keep_im(1, h, r)
        if (present(i)) call keep_im(1, i, r)
        if (present(j)) call keep_im(1, j, r)
    end function max_im

    impure elemental type(im) function min_im(a, b, c, d, e, f, g, h, i, j) result(r)
        type(im), intent(in) :: a, b
        type(im), intent(in), optional :: c, d, e, f, g, h, i, j
        r = a
        call keep_im(-1, b, r)
        if (present(c)) call keep_im(-1, c, r)
        if (present(d)) call keep_im(-1, d, r)
        if (present(e)) call keep_im(-1, e, r)
        if (present(f)) call keep_im(-1, f, r)
        if (present(g)) call keep_im(-1, g, r)
        if (present(h)) call keep_im(-1, h, r)
        if (present(i)) call keep_im(-1, i, r)
        if (present(j)) call keep_im(-1, j, r)
    end function min_im

    !> Puts x in the place of r if their order is `better`, or if x is unknown.
    subroutine keep_im(better, x, r)
        integer, intent(in) :: better
        type(im), intent(in) :: x
        type(im), intent(inout) :: r
        if (mp_failed(x%mim)) then
            r = +x
        else if (order(x, r) == better) then
            r = x
        end if
    end subroutine keep_im

    subroutine make_whole(x, rounding, r)
        type(multi), intent(in) :: x
        integer, intent(in) :: rounding
        type(multi), intent(inout) :: r
        call with_sign(x, r, .false.)
        if (rounding == downward .or. rounding == upward) then
            call round_to_whole(r%mp, merge(outward, inward, rounding == downward .eqv. r%mp(1) < 0))
        else
            call round_to_whole(r%mp, rounding)
        end if
    end subroutine make_whole

    subroutine integer_function(operation, name, x, y, r)
        integer, intent(in) :: operation
        character(*), intent(in) :: name
        type(im), intent(in) :: x, y
        type(im), intent(inout) :: r
        kflag = 0
        call operate(operation, x%mim, y%mim, r%mim)
        if (mp_failed(r%mim)) call conclude_integer(name, mp_failed(x%mim) .or. mp_failed(y%mim))
    end subroutine integer_function

    subroutine modular(operation, name, x, y, m, r)
        integer, intent(in) :: operation
        character(*), intent(in) :: name
        type(im), intent(in) :: x, y, m
        type(im), intent(inout) :: r
        kflag = 0
        call operate_mod(operation, x%mim, y%mim, m%mim, r%mim)
        if (mp_failed(r%mim)) call conclude_integer(name, mp_failed(x%mim) .or. mp_failed(y%mim) .or. mp_failed(m%mim))
    end subroutine modular

    logical function is_set(x, n)
        type(im), intent(in) :: x
        integer, intent(in) :: n
        is_set = btest(x%mim, n)
    end function is_set
end module ibeta_fm_functions

!> FM's model of numbers, NDIG digits in base 10**7, and its special values.
module ibeta_fm_model
    use, intrinsic :: iso_c_binding, only: c_int64_t
    use ibeta_integer_type, only: mp_failed
    use fmvals, only: fm, im, zm, kround, ndig
    use ibeta_fm_numbers
    use ibeta_fm_settings, only: check_settings
    use ibeta_fm_evaluation, only: fail
    use ibeta_fm_conversions
    use ibeta_fm_operators
    use ibeta_fm_functions, only: abs, aimag, cmplx, real, sign
    implicit none
    private

    public :: digits
    interface digits
        module procedure digits_fm, digits_zm, digits_im
    end interface digits

    public :: precision
    interface precision
        module procedure precision_fm, precision_zm
    end interface precision

    public :: radix
    interface radix
        module procedure radix_fm, radix_im, radix_zm
    end interface radix

    public :: range
    interface range
        module procedure range_fm, range_zm, range_im
    end interface range

    public :: maxexponent
    interface maxexponent
        module procedure maxexponent_fm
    end interface maxexponent

    public :: minexponent
    interface minexponent
        module procedure minexponent_fm
    end interface minexponent

    public :: epsilon
    interface epsilon
        module procedure epsilon_fm
    end interface epsilon

    public :: huge
    interface huge
        module procedure huge_fm, huge_im, huge_zm
    end interface huge

    public :: tiny
    interface tiny
        module procedure tiny_fm, tiny_im, tiny_zm
    end interface tiny

    public :: exponent
    interface exponent
        module procedure exponent_fm
    end interface exponent

    public :: fraction
    interface fraction
        module procedure fraction_fm, fraction_zm, fraction_fm_1, fraction_fm_2, fraction_zm_1, fraction_zm_2
    end interface fraction

    public :: scale
    interface scale
        module procedure scale_fm_int, scale_zm_int
    end interface scale

    public :: setexponent
    interface setexponent
        module procedure setexponent_fm_int
    end interface setexponent

    public :: rrspacing
    interface rrspacing
        module procedure rrspacing_fm
    end interface rrspacing

    public :: spacing
    interface spacing
        module procedure spacing_fm
    end interface spacing

    public :: nearest
    interface nearest
        module procedure nearest_fm_fm
    end interface nearest

    public :: is_overflow
    interface is_overflow
        module procedure is_overflow_fm_0, is_overflow_fm_1, is_overflow_fm_2, is_overflow_im_0, is_overflow_im_1,&
            & is_overflow_im_2, is_overflow_zm_0, is_overflow_zm_1, is_overflow_zm_2
    end interface is_overflow

    public :: is_underflow
    interface is_underflow
        module procedure is_underflow_fm_0, is_underflow_fm_1, is_underflow_fm_2, is_underflow_im_0,&
            & is_underflow_im_1, is_underflow_im_2, is_underflow_zm_0, is_underflow_zm_1, is_underflow_zm_2
    end interface is_underflow

    public :: is_unknown
    interface is_unknown
        module procedure is_unknown_fm_0, is_unknown_fm_1, is_unknown_fm_2, is_unknown_im_0, is_unknown_im_1,&
            & is_unknown_im_2, is_unknown_zm_0, is_unknown_zm_1, is_unknown_zm_2
    end interface is_unknown

contains

    !> It may lie beyond FM's range, and then serves only as an operand.
    type(fm) function power_of_base(n) result(r)
        integer, intent(in) :: n
        integer(c_int64_t) :: tens
        tens = 7_c_int64_t*n
        allocate (r%mfm%mp(6))
        r%mfm%mp(:) = int([integer(c_int64_t) :: 1, n + 1, 1, 1, shifta(tens, 2) + 1, 10**iand(tens, 3_c_int64_t)], word)
    end function power_of_base

    type(fm) function shifted(x, n) result(r)
        type(fm), intent(in) :: x
        integer(c_int64_t), intent(in) :: n
        ! This many digits take any number out of the range.
        integer(c_int64_t), parameter :: across = 3*greatest
        r = x*power_of_base(int(max(-across, min(n, across))))
    end function shifted

    type(fm) function least() result(r)
        r = power_of_base(-int(greatest))
    end function least

    type(fm) function largest() result(r)
        r = shifted(1 - power_of_base(-ndig), int(greatest, c_int64_t))
    end function largest

    function digits_fm(x) result(r)
        type(fm), intent(in) :: x
        integer :: r
        ! Names x, for compilers that warn of an unused argument.
        if (storage_size(x) > 0) call check_settings()
        r = ndig
    end function digits_fm

    function digits_zm(x) result(r)
        type(zm), intent(in) :: x
        integer :: r
        ! Names x, for compilers that warn of an unused argument.
        if (storage_size(x) > 0) call check_settings()
        r = ndig
    end function digits_zm

    function digits_im(x) result(r)
        type(im), intent(in) :: x
        integer :: r
        ! Names x, for compilers that warn of an unused argument.
        if (storage_size(x) > 0) call check_settings()
        r = 1000000
    end function digits_im

    function precision_fm(x) result(r)
        type(fm), intent(in) :: x
        integer :: r
        ! Names x, for compilers that warn of an unused argument.
        if (storage_size(x) > 0) call check_settings()
        r = 7*(ndig - 1) + 1
    end function precision_fm

    function precision_zm(x) result(r)
        type(zm), intent(in) :: x
        integer :: r
        ! Names x, for compilers that warn of an unused argument.
        if (storage_size(x) > 0) call check_settings()
        r = 7*(ndig - 1) + 1
    end function precision_zm

    function radix_fm(x) result(r)
        type(fm), intent(in) :: x
        integer :: r
        ! Names x, for compilers that warn of an unused argument.
        if (storage_size(x) > 0) call check_settings()
        r = 10000000
    end function radix_fm

    function radix_im(x) result(r)
        type(im), intent(in) :: x
        integer :: r
        ! Names x, for compilers that warn of an unused argument.
        if (storage_size(x) > 0) call check_settings()
        r = 10000000
    end function radix_im

    function radix_zm(x) result(r)
        type(zm), intent(in) :: x
        integer :: r
        ! Names x, for compilers that warn of an unused argument.
        if (storage_size(x) > 0) call check_settings()
        r = 10000000
    end function radix_zm

    function range_fm(x) result(r)
        type(fm), intent(in) :: x
        integer :: r
        ! Names x, for compilers that warn of an unused argument.
        if (storage_size(x) > 0) call check_settings()
        r = 7*greatest - 1
    end function range_fm

    function range_zm(x) result(r)
        type(zm), intent(in) :: x
        integer :: r
        ! Names x, for compilers that warn of an unused argument.
        if (storage_size(x) > 0) call check_settings()
        r = 7*greatest - 1
    end function range_zm

    function range_im(x) result(r)
        type(im), intent(in) :: x
        integer :: r
        ! Names x, for compilers that warn of an unused argument.
        if (storage_size(x) > 0) call check_settings()
        r = 1000000
    end function range_im

    function maxexponent_fm(x) result(r)
        type(fm), intent(in) :: x
        integer :: r
        ! Names x, for compilers that warn of an unused argument.
        if (storage_size(x) > 0) call check_settings()
        r = greatest
    end function maxexponent_fm

    function minexponent_fm(x) result(r)
        type(fm), intent(in) :: x
        integer :: r
        ! Names x, for compilers that warn of an unused argument.
        if (storage_size(x) > 0) call check_settings()
        r = 1 - greatest
    end function minexponent_fm

    function epsilon_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        ! Names x, for compilers that warn of an unused argument.
        if (storage_size(x) > 0) call check_settings()
        r = power_of_base(1 - ndig)
    end function epsilon_fm

    function huge_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        ! Names x, for compilers that warn of an unused argument.
        if (storage_size(x) > 0) call check_settings()
        r = largest()
    end function huge_fm

    function huge_im(x) result(r)
        type(im), intent(in) :: x
        type(im) :: r
        ! Names x, for compilers that warn of an unused argument.
        if (storage_size(x) > 0) call check_settings()
        r = to_im(10)**1000000
    end function huge_im

    function huge_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        ! Names x, for compilers that warn of an unused argument.
        if (storage_size(x) > 0) call check_settings()
        r = cmplx(largest(), largest())
    end function huge_zm

    function tiny_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        ! Names x, for compilers that warn of an unused argument.
        if (storage_size(x) > 0) call check_settings()
        r = least()
    end function tiny_fm

    function tiny_im(x) result(r)
        type(im), intent(in) :: x
        type(im) :: r
        ! Names x, for compilers that warn of an unused argument.
        if (storage_size(x) > 0) call check_settings()
        r = 1
    end function tiny_im

    function tiny_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        ! Names x, for compilers that warn of an unused argument.
        if (storage_size(x) > 0) call check_settings()
        r = cmplx(least(), least())
    end function tiny_zm

    impure elemental function exponent_fm(x) result(r)
        type(fm), intent(in) :: x
        integer :: r
        r = unknown
        if (is_defined(x%mfm)) r = x%mfm%mp(2)
    end function exponent_fm

    impure elemental function fraction_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        r = setexponent(x, 0)
    end function fraction_fm

    impure elemental function fraction_zm(x) result(r)
        type(zm), intent(in) :: x
        type(zm) :: r
        r = cmplx(fraction(real(x)), fraction(aimag(x)))
    end function fraction_zm

    impure elemental function scale_fm_int(x, n) result(r)
        type(fm), intent(in) :: x
        integer, intent(in) :: n
        type(fm) :: r
        r = shifted(x, int(n, c_int64_t))
    end function scale_fm_int

    impure elemental function scale_zm_int(x, n) result(r)
        type(zm), intent(in) :: x
        integer, intent(in) :: n
        type(zm) :: r
        r = cmplx(scale(real(x), n), scale(aimag(x), n))
    end function scale_zm_int

    impure elemental function setexponent_fm_int(x, n) result(r)
        type(fm), intent(in) :: x
        integer, intent(in) :: n
        type(fm) :: r
        r = shifted(x, int(n, c_int64_t) - exponent(x))
        if (abs(exponent(x)) > greatest) call fail(r%mfm)
    end function setexponent_fm_int

    impure elemental function rrspacing_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        r = abs(setexponent(x, ndig))
    end function rrspacing_fm

    impure elemental function spacing_fm(x) result(r)
        type(fm), intent(in) :: x
        type(fm) :: r
        r = shifted(to_fm(1), int(exponent(x) - ndig, c_int64_t))
        if (x == 0 .or. is_underflow(r)) r = least()
        if (abs(exponent(x)) > greatest) call fail(r%mfm)
    end function spacing_fm

    function fraction_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        type(fm) :: r(size(x, 1))
        r = fraction_fm(x)
    end function fraction_fm_1

    function fraction_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 1), size(x, 2))
        r = fraction_fm(x)
    end function fraction_fm_2

    function fraction_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        type(zm) :: r(size(x, 1))
        r = fraction_zm(x)
    end function fraction_zm_1

    function fraction_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 1), size(x, 2))
        r = fraction_zm(x)
    end function fraction_zm_2

    impure elemental type(fm) function nearest_fm_fm(x, direction) result(r)
        type(fm), intent(in) :: x, direction
        integer :: rounding
        if (x == 0) then
            r = sign(least(), direction)
        else
            rounding = kround
            kround = merge(-1, 2, direction < 0)
            r = x + sign(power_of_base(max(-int(greatest), min(exponent(x), int(greatest))) - ndig - 1), direction)
            kround = rounding
        end if
    end function nearest_fm_fm

    elemental logical function is_overflow_fm_0(x) result(r)
        type(fm), intent(in) :: x
        r = is_special(x%mfm, overflow)
    end function is_overflow_fm_0

    pure logical function is_overflow_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        r = any(is_overflow_fm_0(x))
    end function is_overflow_fm_1

    pure logical function is_overflow_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        r = any(is_overflow_fm_0(x))
    end function is_overflow_fm_2

    elemental logical function is_overflow_im_0(x) result(r)
        type(im), intent(in) :: x
        r = mp_failed(x%mim) .and. overflow == unknown
    end function is_overflow_im_0

    pure logical function is_overflow_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        r = any(is_overflow_im_0(x))
    end function is_overflow_im_1

    pure logical function is_overflow_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        r = any(is_overflow_im_0(x))
    end function is_overflow_im_2

    elemental logical function is_overflow_zm_0(x) result(r)
        type(zm), intent(in) :: x
        r = is_special(x%mzm(1), overflow) .or. is_special(x%mzm(2), overflow)
    end function is_overflow_zm_0

    pure logical function is_overflow_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        r = any(is_overflow_zm_0(x))
    end function is_overflow_zm_1

    pure logical function is_overflow_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        r = any(is_overflow_zm_0(x))
    end function is_overflow_zm_2

    elemental logical function is_underflow_fm_0(x) result(r)
        type(fm), intent(in) :: x
        r = is_special(x%mfm, underflow)
    end function is_underflow_fm_0

    pure logical function is_underflow_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        r = any(is_underflow_fm_0(x))
    end function is_underflow_fm_1

    pure logical function is_underflow_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        r = any(is_underflow_fm_0(x))
    end function is_underflow_fm_2

    elemental logical function is_underflow_im_0(x) result(r)
        type(im), intent(in) :: x
        r = mp_failed(x%mim) .and. underflow == unknown
    end function is_underflow_im_0

    pure logical function is_underflow_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        r = any(is_underflow_im_0(x))
    end function is_underflow_im_1

    pure logical function is_underflow_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        r = any(is_underflow_im_0(x))
    end function is_underflow_im_2

    elemental logical function is_underflow_zm_0(x) result(r)
        type(zm), intent(in) :: x
        r = is_special(x%mzm(1), underflow) .or. is_special(x%mzm(2), underflow)
    end function is_underflow_zm_0

    pure logical function is_underflow_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        r = any(is_underflow_zm_0(x))
    end function is_underflow_zm_1

    pure logical function is_underflow_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        r = any(is_underflow_zm_0(x))
    end function is_underflow_zm_2

    elemental logical function is_unknown_fm_0(x) result(r)
        type(fm), intent(in) :: x
        r = is_special(x%mfm, unknown)
    end function is_unknown_fm_0

    pure logical function is_unknown_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        r = any(is_unknown_fm_0(x))
    end function is_unknown_fm_1

    pure logical function is_unknown_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        r = any(is_unknown_fm_0(x))
    end function is_unknown_fm_2

    elemental logical function is_unknown_im_0(x) result(r)
        type(im), intent(in) :: x
        r = mp_failed(x%mim) .and. unknown == unknown
    end function is_unknown_im_0

    pure logical function is_unknown_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        r = any(is_unknown_im_0(x))
    end function is_unknown_im_1

    pure logical function is_unknown_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        r = any(is_unknown_im_0(x))
    end function is_unknown_im_2

    elemental logical function is_unknown_zm_0(x) result(r)
        type(zm), intent(in) :: x
        r = is_special(x%mzm(1), unknown) .or. is_special(x%mzm(2), unknown)
    end function is_unknown_zm_0

    pure logical function is_unknown_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        r = any(is_unknown_zm_0(x))
    end function is_unknown_zm_1

    pure logical function is_unknown_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        r = any(is_unknown_zm_0(x))
    end function is_unknown_zm_2
end module ibeta_fm_model

!> Functions of vectors and matrices. Sums, dot products and norms are rounded once.
module ibeta_fm_arrays
    use, intrinsic :: iso_c_binding, only: c_int, c_size_t
    use fmvals, only: multi, fm, im, zm, ndig
    use ibeta_fm_numbers
    use ibeta_fm_settings
    use ibeta_fm_evaluation
    use ibeta_fm_conversions
    use ibeta_fm_operators
    use ibeta_fm_functions, only: conjg, hypot
    use ibeta_fm_model, only: is_unknown
    implicit none
    private

    public :: sum
    interface sum
        module procedure sum_fm_1, sum_fm_2, sum_im_1, sum_im_2, sum_zm_1, sum_zm_2
    end interface sum

    public :: product
    interface product
        module procedure product_fm_1, product_fm_2, product_im_1, product_im_2, product_zm_1, product_zm_2
    end interface product

    public :: maxval
    interface maxval
        module procedure maxval_fm_1, maxval_fm_2, maxval_im_1, maxval_im_2
    end interface maxval

    public :: minval
    interface minval
        module procedure minval_fm_1, minval_fm_2, minval_im_1, minval_im_2
    end interface minval

    public :: maxloc
    interface maxloc
        module procedure maxloc_fm_1, maxloc_fm_2, maxloc_im_1, maxloc_im_2
    end interface maxloc

    public :: minloc
    interface minloc
        module procedure minloc_fm_1, minloc_fm_2, minloc_im_1, minloc_im_2
    end interface minloc

    public :: dot_product
    interface dot_product
        module procedure dot_product_fm_1, dot_product_im_1, dot_product_zm_1
    end interface dot_product

    public :: norm2
    interface norm2
        module procedure norm2_fm_1
    end interface norm2

    public :: transpose
    interface transpose
        module procedure transpose_fm_2, transpose_im_2, transpose_zm_2
    end interface transpose

    public :: matmul
    interface matmul
        module procedure matmul_fm_22, matmul_fm_21, matmul_fm_12, matmul_im_22, matmul_im_21, matmul_im_12,&
            & matmul_zm_22, matmul_zm_21, matmul_zm_12
    end interface matmul

    !> Numbers side by side, as the library takes them.
    type :: table
        integer(word), allocatable :: words(:, :)
        integer :: count = 0
        logical :: is_plain = .true.
    end type table

    interface
        subroutine c_sum(n, x, x_words, flags, out, words) bind(c, name="ibeta_mp_sum")
            import
            integer(c_size_t), value :: n
            integer(word), intent(in) :: x(*)
            integer(c_int), value :: x_words, flags, words
            integer(word), intent(out) :: out(*)
        end subroutine c_sum

        subroutine c_norm2(n, x, x_words, flags, out, words) bind(c, name="ibeta_mp_norm2")
            import
            integer(c_size_t), value :: n
            integer(word), intent(in) :: x(*)
            integer(c_int), value :: x_words, flags, words
            integer(word), intent(out) :: out(*)
        end subroutine c_norm2

        subroutine c_dot(n, x, x_words, y, y_words, flags, out, words) bind(c, name="ibeta_mp_dot")
            import
            integer(c_size_t), value :: n
            integer(word), intent(in) :: x(*), y(*)
            integer(c_int), value :: x_words, y_words, flags, words
            integer(word), intent(out) :: out(*)
        end subroutine c_dot

    end interface

contains

    !> Adds x, or with `negate` its negative, to a table that will have `room` numbers.
    subroutine append(t, room, x, negate)
        type(table), intent(inout) :: t
        integer, intent(in) :: room
        type(multi), intent(in) :: x
        logical, intent(in), optional :: negate
        integer(word), allocatable :: wider(:, :)
        integer :: used
        t%is_plain = t%is_plain .and. is_defined(x)
        if (t%is_plain) t%is_plain = abs(x%mp(2)) <= greatest
        if (.not. t%is_plain) return
        used = length(x%mp)
        if (.not. allocated(t%words)) allocate (t%words(max(used, int(working_words)), room))
        if (used > size(t%words, 1)) then
            allocate (wider(used, room), source=0_word)
            wider(:size(t%words, 1), :t%count) = t%words(:, :t%count)
            call move_alloc(wider, t%words)
        end if
        t%count = t%count + 1
        t%words(:used, t%count) = x%mp(4:used + 3)
        t%words(used + 1:, t%count) = 0
        ! The program may have changed the sign in mp(1).
        t%words(1, t%count) = merge(0_word, x%mp(1), x%mp(3) == 0)
        if (present(negate)) t%words(1, t%count) = merge(-1_word, 1_word, negate)*t%words(1, t%count)
    end subroutine append

    subroutine sum_of(x, r)
        type(table), intent(in) :: x
        type(multi), intent(out) :: r
        integer :: attempt
        if (x%count == 0) then
            call make_zero(r)
            return
        end if
        call check_settings()
        do attempt = 1, last_attempt
            call make_room(r)
            call c_sum(int(x%count, c_size_t), x%words, size(x%words, 1, c_int), flags_at(attempt), r%mp(4),&
                & working_words)
            if (is_settled(r%mp, attempt)) exit
        end do
        call conclude("sum", r)
    end subroutine sum_of

    subroutine norm2_of(x, r)
        type(table), intent(in) :: x
        type(multi), intent(out) :: r
        integer :: attempt
        if (x%count == 0) then
            call make_zero(r)
            return
        end if
        call check_settings()
        do attempt = 1, last_attempt
            call make_room(r)
            call c_norm2(int(x%count, c_size_t), x%words, size(x%words, 1, c_int), flags_at(attempt), r%mp(4),&
                & working_words)
            if (is_settled(r%mp, attempt)) exit
        end do
        call conclude("norm2", r)
    end subroutine norm2_of

    subroutine dot_of(x, y, r)
        type(table), intent(in) :: x, y
        type(multi), intent(out) :: r
        integer :: attempt
        if (x%count == 0) then
            call make_zero(r)
            return
        end if
        call check_settings()
        do attempt = 1, last_attempt
            call make_room(r)
            call c_dot(int(x%count, c_size_t), x%words, size(x%words, 1, c_int), y%words, size(y%words, 1, c_int),&
                & flags_at(attempt), r%mp(4), working_words)
            if (is_settled(r%mp, attempt)) exit
        end do
        call conclude("dot_product", r)
    end subroutine dot_of

    type(fm) function sum_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        integer :: i
        type(table) :: parts(1)
        do i = 1, size(x, 1)
            call append(parts(1), size(x), x(i)%mfm)
        end do
        if (all(parts%is_plain)) then
            call sum_of(parts(1), r%mfm)
            return
        end if
        r = 0
        do i = 1, size(x, 1)
            r = r + x(i)
        end do
    end function sum_fm_1

    type(fm) function product_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        integer :: i
        integer :: working
        working = ndig
        ndig = min(ndig + 4, max(ndig, most_digits))
        r = 1
        ! With the sign first, every directed rounding goes the same way.
        do i = 1, size(x, 1)
            if (x(i) < 0) r = -r
        end do
        do i = 1, size(x, 1)
            r = r*merge(-1, 1, x(i) < 0)*x(i)
        end do
        ndig = working
        r = to_fm(r)
    end function product_fm_1

    !> Of the first unknown element, if there is one. For a vector FM gives a scalar.
    function maxloc_fm_1(x) result(at)
        type(fm), intent(in) :: x(:)
        integer :: at, i
        at = min(1, size(x))
        do i = 1, size(x, 1)
            if (is_unknown(x(at))) return
            if (is_unknown(x(i))) at = i
            if (x(i) > x(at)) at = i
        end do
    end function maxloc_fm_1

    type(fm) function maxval_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        integer :: at
        at = maxloc(x)
        if (size(x) > 0) then
            r = +x(at)
        else
            r = refusal("maxval", "the array is empty")
        end if
    end function maxval_fm_1

    !> Of the first unknown element, if there is one. For a vector FM gives a scalar.
    function minloc_fm_1(x) result(at)
        type(fm), intent(in) :: x(:)
        integer :: at, i
        at = min(1, size(x))
        do i = 1, size(x, 1)
            if (is_unknown(x(at))) return
            if (is_unknown(x(i))) at = i
            if (x(i) < x(at)) at = i
        end do
    end function minloc_fm_1

    type(fm) function minval_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        integer :: at
        at = minloc(x)
        if (size(x) > 0) then
            r = +x(at)
        else
            r = refusal("minval", "the array is empty")
        end if
    end function minval_fm_1

    type(fm) function sum_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        integer :: i, j
        type(table) :: parts(1)
        do j = 1, size(x, 2)
        do i = 1, size(x, 1)
            call append(parts(1), size(x), x(i, j)%mfm)
        end do
        end do
        if (all(parts%is_plain)) then
            call sum_of(parts(1), r%mfm)
            return
        end if
        r = 0
        do j = 1, size(x, 2)
        do i = 1, size(x, 1)
            r = r + x(i, j)
        end do
        end do
    end function sum_fm_2

    type(fm) function product_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        integer :: i, j
        integer :: working
        working = ndig
        ndig = min(ndig + 4, max(ndig, most_digits))
        r = 1
        ! With the sign first, every directed rounding goes the same way.
        do j = 1, size(x, 2)
        do i = 1, size(x, 1)
            if (x(i, j) < 0) r = -r
        end do
        end do
        do j = 1, size(x, 2)
        do i = 1, size(x, 1)
            r = r*merge(-1, 1, x(i, j) < 0)*x(i, j)
        end do
        end do
        ndig = working
        r = to_fm(r)
    end function product_fm_2

    !> Of the first unknown element, if there is one. For a vector FM gives a scalar.
    function maxloc_fm_2(x) result(at)
        type(fm), intent(in) :: x(:, :)
        integer :: at(2), i, j
        at = min(1, size(x))
        do j = 1, size(x, 2)
        do i = 1, size(x, 1)
            if (is_unknown(x(at(1), at(2)))) return
            if (is_unknown(x(i, j))) at = [i, j]
            if (x(i, j) > x(at(1), at(2))) at = [i, j]
        end do
        end do
    end function maxloc_fm_2

    type(fm) function maxval_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        integer :: at(2)
        at = maxloc(x)
        if (size(x) > 0) then
            r = +x(at(1), at(2))
        else
            r = refusal("maxval", "the array is empty")
        end if
    end function maxval_fm_2

    !> Of the first unknown element, if there is one. For a vector FM gives a scalar.
    function minloc_fm_2(x) result(at)
        type(fm), intent(in) :: x(:, :)
        integer :: at(2), i, j
        at = min(1, size(x))
        do j = 1, size(x, 2)
        do i = 1, size(x, 1)
            if (is_unknown(x(at(1), at(2)))) return
            if (is_unknown(x(i, j))) at = [i, j]
            if (x(i, j) < x(at(1), at(2))) at = [i, j]
        end do
        end do
    end function minloc_fm_2

    type(fm) function minval_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        integer :: at(2)
        at = minloc(x)
        if (size(x) > 0) then
            r = +x(at(1), at(2))
        else
            r = refusal("minval", "the array is empty")
        end if
    end function minval_fm_2

    !> The sum of the products.
    type(fm) function products_fm(x, y) result(r)
        type(fm), intent(in) :: x(:), y(:)
        type(table) :: left, right(1)
        integer :: i
        if (size(x) /= size(y)) then
            r = refusal("dot_product or matmul", "the sizes do not match")
            return
        end if
        do i = 1, size(x, 1)
            call append(left, size(x), x(i)%mfm)
            call append(right(1), size(x), y(i)%mfm)
        end do
        if (left%is_plain .and. right(1)%is_plain) then
            call dot_of(left, right(1), r%mfm)
            return
        end if
        r = 0
        do i = 1, size(x, 1)
            r = r + x(i)*y(i)
        end do
    end function products_fm

    type(fm) function dot_product_fm_1(x, y) result(r)
        type(fm), intent(in) :: x(:), y(:)
        r = products_fm(x, y)
    end function dot_product_fm_1

    function matmul_fm_22(x, y) result(r)
        type(fm), intent(in) :: x(:, :), y(:, :)
        type(fm) :: r(size(x, 1), size(y, 2))
        integer :: i, j
        do j = 1, size(y, 2)
            do i = 1, size(x, 1)
                r(i, j) = products_fm(x(i, :), y(:, j))
            end do
        end do
    end function matmul_fm_22

    function matmul_fm_21(x, y) result(r)
        type(fm), intent(in) :: x(:, :), y(:)
        type(fm) :: r(size(x, 1))
        integer :: i
        do i = 1, size(r)
            r(i) = products_fm(x(i, :), y)
        end do
    end function matmul_fm_21

    function matmul_fm_12(x, y) result(r)
        type(fm), intent(in) :: x(:), y(:, :)
        type(fm) :: r(size(y, 2))
        integer :: i
        do i = 1, size(r)
            r(i) = products_fm(x, y(:, i))
        end do
    end function matmul_fm_12

    function transpose_fm_2(x) result(r)
        type(fm), intent(in) :: x(:, :)
        type(fm) :: r(size(x, 2), size(x, 1))
        integer :: i, j
        do j = 1, size(x, 2)
        do i = 1, size(x, 1)
            r(j, i) = x(i, j)
        end do
        end do
    end function transpose_fm_2

    type(im) function sum_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        integer :: i
        r = 0
        do i = 1, size(x, 1)
            r = r + x(i)
        end do
    end function sum_im_1

    type(im) function product_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        integer :: i
        r = 1
        do i = 1, size(x, 1)
            r = r*x(i)
        end do
    end function product_im_1

    !> Of the first unknown element, if there is one. For a vector FM gives a scalar.
    function maxloc_im_1(x) result(at)
        type(im), intent(in) :: x(:)
        integer :: at, i
        at = min(1, size(x))
        do i = 1, size(x, 1)
            if (is_unknown(x(at))) return
            if (is_unknown(x(i))) at = i
            if (x(i) > x(at)) at = i
        end do
    end function maxloc_im_1

    type(im) function maxval_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        integer :: at
        at = maxloc(x)
        if (size(x) > 0) then
            r = +x(at)
        else
            r = refusal("maxval", "the array is empty")
        end if
    end function maxval_im_1

    !> Of the first unknown element, if there is one. For a vector FM gives a scalar.
    function minloc_im_1(x) result(at)
        type(im), intent(in) :: x(:)
        integer :: at, i
        at = min(1, size(x))
        do i = 1, size(x, 1)
            if (is_unknown(x(at))) return
            if (is_unknown(x(i))) at = i
            if (x(i) < x(at)) at = i
        end do
    end function minloc_im_1

    type(im) function minval_im_1(x) result(r)
        type(im), intent(in) :: x(:)
        integer :: at
        at = minloc(x)
        if (size(x) > 0) then
            r = +x(at)
        else
            r = refusal("minval", "the array is empty")
        end if
    end function minval_im_1

    type(im) function sum_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        integer :: i, j
        r = 0
        do j = 1, size(x, 2)
        do i = 1, size(x, 1)
            r = r + x(i, j)
        end do
        end do
    end function sum_im_2

    type(im) function product_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        integer :: i, j
        r = 1
        do j = 1, size(x, 2)
        do i = 1, size(x, 1)
            r = r*x(i, j)
        end do
        end do
    end function product_im_2

    !> Of the first unknown element, if there is one. For a vector FM gives a scalar.
    function maxloc_im_2(x) result(at)
        type(im), intent(in) :: x(:, :)
        integer :: at(2), i, j
        at = min(1, size(x))
        do j = 1, size(x, 2)
        do i = 1, size(x, 1)
            if (is_unknown(x(at(1), at(2)))) return
            if (is_unknown(x(i, j))) at = [i, j]
            if (x(i, j) > x(at(1), at(2))) at = [i, j]
        end do
        end do
    end function maxloc_im_2

    type(im) function maxval_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        integer :: at(2)
        at = maxloc(x)
        if (size(x) > 0) then
            r = +x(at(1), at(2))
        else
            r = refusal("maxval", "the array is empty")
        end if
    end function maxval_im_2

    !> Of the first unknown element, if there is one. For a vector FM gives a scalar.
    function minloc_im_2(x) result(at)
        type(im), intent(in) :: x(:, :)
        integer :: at(2), i, j
        at = min(1, size(x))
        do j = 1, size(x, 2)
        do i = 1, size(x, 1)
            if (is_unknown(x(at(1), at(2)))) return
            if (is_unknown(x(i, j))) at = [i, j]
            if (x(i, j) < x(at(1), at(2))) at = [i, j]
        end do
        end do
    end function minloc_im_2

    type(im) function minval_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        integer :: at(2)
        at = minloc(x)
        if (size(x) > 0) then
            r = +x(at(1), at(2))
        else
            r = refusal("minval", "the array is empty")
        end if
    end function minval_im_2

    !> The sum of the products.
    type(im) function products_im(x, y) result(r)
        type(im), intent(in) :: x(:), y(:)
        integer :: i
        if (size(x) /= size(y)) then
            r = refusal("dot_product or matmul", "the sizes do not match")
            return
        end if
        r = 0
        do i = 1, size(x, 1)
            r = r + x(i)*y(i)
        end do
    end function products_im

    type(im) function dot_product_im_1(x, y) result(r)
        type(im), intent(in) :: x(:), y(:)
        r = products_im(x, y)
    end function dot_product_im_1

    function matmul_im_22(x, y) result(r)
        type(im), intent(in) :: x(:, :), y(:, :)
        type(im) :: r(size(x, 1), size(y, 2))
        integer :: i, j
        do j = 1, size(y, 2)
            do i = 1, size(x, 1)
                r(i, j) = products_im(x(i, :), y(:, j))
            end do
        end do
    end function matmul_im_22

    function matmul_im_21(x, y) result(r)
        type(im), intent(in) :: x(:, :), y(:)
        type(im) :: r(size(x, 1))
        integer :: i
        do i = 1, size(r)
            r(i) = products_im(x(i, :), y)
        end do
    end function matmul_im_21

    function matmul_im_12(x, y) result(r)
        type(im), intent(in) :: x(:), y(:, :)
        type(im) :: r(size(y, 2))
        integer :: i
        do i = 1, size(r)
            r(i) = products_im(x, y(:, i))
        end do
    end function matmul_im_12

    function transpose_im_2(x) result(r)
        type(im), intent(in) :: x(:, :)
        type(im) :: r(size(x, 2), size(x, 1))
        integer :: i, j
        do j = 1, size(x, 2)
        do i = 1, size(x, 1)
            r(j, i) = x(i, j)
        end do
        end do
    end function transpose_im_2

    type(zm) function sum_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        integer :: i
        type(table) :: parts(2)
        do i = 1, size(x, 1)
            call append(parts(1), size(x), x(i)%mzm(1))
            call append(parts(2), size(x), x(i)%mzm(2))
        end do
        if (all(parts%is_plain)) then
            call sum_of(parts(1), r%mzm(1))
            call sum_of(parts(2), r%mzm(2))
            return
        end if
        r = 0
        do i = 1, size(x, 1)
            r = r + x(i)
        end do
    end function sum_zm_1

    type(zm) function product_zm_1(x) result(r)
        type(zm), intent(in) :: x(:)
        integer :: i
        integer :: working
        working = ndig
        ndig = min(ndig + 4, max(ndig, most_digits))
        r = 1
        do i = 1, size(x, 1)
            r = r*x(i)
        end do
        ndig = working
        r = to_zm(r)
    end function product_zm_1

    type(zm) function sum_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        integer :: i, j
        type(table) :: parts(2)
        do j = 1, size(x, 2)
        do i = 1, size(x, 1)
            call append(parts(1), size(x), x(i, j)%mzm(1))
            call append(parts(2), size(x), x(i, j)%mzm(2))
        end do
        end do
        if (all(parts%is_plain)) then
            call sum_of(parts(1), r%mzm(1))
            call sum_of(parts(2), r%mzm(2))
            return
        end if
        r = 0
        do j = 1, size(x, 2)
        do i = 1, size(x, 1)
            r = r + x(i, j)
        end do
        end do
    end function sum_zm_2

    type(zm) function product_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        integer :: i, j
        integer :: working
        working = ndig
        ndig = min(ndig + 4, max(ndig, most_digits))
        r = 1
        do j = 1, size(x, 2)
        do i = 1, size(x, 1)
            r = r*x(i, j)
        end do
        end do
        ndig = working
        r = to_zm(r)
    end function product_zm_2

    !> The sum of the products, with x's conjugates if they are asked for.
    type(zm) function products_zm(x, y, conjugate) result(r)
        type(zm), intent(in) :: x(:), y(:)
        logical, intent(in) :: conjugate
        type(table) :: left, right(2)
        integer :: i
        if (size(x) /= size(y)) then
            r = refusal("dot_product or matmul", "the sizes do not match")
            call fail(r%mzm(2))
            return
        end if
        do i = 1, size(x, 1)
            call append(left, 2*size(x), x(i)%mzm(1))
            call append(left, 2*size(x), x(i)%mzm(2), conjugate)
            call append(right(1), 2*size(x), y(i)%mzm(1))
            call append(right(1), 2*size(x), y(i)%mzm(2), .true.)
            call append(right(2), 2*size(x), y(i)%mzm(2))
            call append(right(2), 2*size(x), y(i)%mzm(1))
        end do
        if (left%is_plain .and. right(1)%is_plain) then
            call dot_of(left, right(1), r%mzm(1))
            call dot_of(left, right(2), r%mzm(2))
            return
        end if
        r = 0
        do i = 1, size(x, 1)
            if (conjugate) r = r + conjg(x(i))*y(i)
            if (.not. conjugate) r = r + x(i)*y(i)
        end do
    end function products_zm

    type(zm) function dot_product_zm_1(x, y) result(r)
        type(zm), intent(in) :: x(:), y(:)
        r = products_zm(x, y, .true.)
    end function dot_product_zm_1

    function matmul_zm_22(x, y) result(r)
        type(zm), intent(in) :: x(:, :), y(:, :)
        type(zm) :: r(size(x, 1), size(y, 2))
        integer :: i, j
        do j = 1, size(y, 2)
            do i = 1, size(x, 1)
                r(i, j) = products_zm(x(i, :), y(:, j), .false.)
            end do
        end do
    end function matmul_zm_22

    function matmul_zm_21(x, y) result(r)
        type(zm), intent(in) :: x(:, :), y(:)
        type(zm) :: r(size(x, 1))
        integer :: i
        do i = 1, size(r)
            r(i) = products_zm(x(i, :), y, .false.)
        end do
    end function matmul_zm_21

    function matmul_zm_12(x, y) result(r)
        type(zm), intent(in) :: x(:), y(:, :)
        type(zm) :: r(size(y, 2))
        integer :: i
        do i = 1, size(r)
            r(i) = products_zm(x, y(:, i), .false.)
        end do
    end function matmul_zm_12

    function transpose_zm_2(x) result(r)
        type(zm), intent(in) :: x(:, :)
        type(zm) :: r(size(x, 2), size(x, 1))
        integer :: i, j
        do j = 1, size(x, 2)
        do i = 1, size(x, 1)
            r(j, i) = x(i, j)
        end do
        end do
    end function transpose_zm_2

    type(fm) function norm2_fm_1(x) result(r)
        type(fm), intent(in) :: x(:)
        integer :: i
        type(table) :: terms
        do i = 1, size(x, 1)
            call append(terms, size(x), x(i)%mfm)
        end do
        if (terms%is_plain) then
            call norm2_of(terms, r%mfm)
            return
        end if
        r = 0
        do i = 1, size(x, 1)
            r = hypot(r, x(i))
        end do
    end function norm2_fm_1

    type(fm) function refusal(operation, cause) result(r)
        character(*), intent(in) :: operation, cause
        call fail(r%mfm, operation, cause)
    end function refusal
end module ibeta_fm_arrays

!> Lays numbers out in characters as FM does, with its rules for a field that is too short.
module ibeta_fm_numerals
    use ibeta_integer_type, only: mp_failed, mp_text
    use fmvals, only: multi, im, cmchar, ndig
    use ibeta_fm_numbers
    use ibeta_fm_settings, only: check_settings, squeezed
    use ibeta_fm_evaluation, only: rounding_of, warn_undefined
    implicit none
    private
    public :: numeral, numeral_of, laid_out, formatted, usual_room

    !> The values of JFORM1.
    integer, parameter, public :: e_style = 0, es_style = 1, f_style = 2

    !> 0.digits times 10**tens, or a special value. Zero has no digits.
    type :: numeral
        integer(word) :: mark = 0
        logical :: negative = .false.
        character(:), allocatable :: digits
        integer :: tens = 0
        !> The NDIG that sets the default number of digits.
        integer :: precision = 2
    end type numeral

    interface numeral_of
        module procedure real_numeral, integer_numeral
    end interface numeral_of

contains

    type(numeral) function real_numeral(x) result(n)
        type(multi), intent(in) :: x
        integer :: i, j, rest, zeros
        call check_settings()
        n%precision = ndig
        n%digits = ""
        if (.not. is_defined(x)) then
            call warn_undefined("output")
            n%mark = unknown
            return
        end if
        n%negative = x%mp(1) < 0
        if (abs(x%mp(2)) > greatest) n%mark = x%mp(2)
        if (n%mark /= 0 .or. x%mp(3) == 0) return
        n%digits = repeat("0", 4*x%mp(3))
        do i = 1, x%mp(3)
            rest = x%mp(5 + i)
            do j = 4*i, 4*i - 3, -1
                n%digits(j:j) = achar(iachar("0") + mod(rest, 10))
                rest = rest/10
            end do
        end do
        zeros = verify(n%digits, "0") - 1
        n%digits = n%digits(zeros + 1:)
        n%tens = 4*x%mp(5) - zeros
    end function real_numeral

    type(numeral) function integer_numeral(x) result(n)
        type(im), intent(in) :: x
        call check_settings()
        n%digits = mp_text(x%mim)
        if (mp_failed(x%mim)) n%mark = unknown
        n%negative = n%digits(1:1) == "-"
        if (scan(n%digits(1:1), "-0") == 1) n%digits = n%digits(2:)
        n%tens = len(n%digits)
        n%precision = max(2, base_exponent(n))
    end function integer_numeral

    integer function base_exponent(n)
        type(numeral), intent(in) :: n
        base_exponent = (n%tens + modulo(-n%tens, 7))/7
    end function base_exponent

    !> The characters that FM sets aside to print a number.
    integer function usual_room(n, shown)
        type(numeral), intent(in) :: n
        integer, intent(in) :: shown
        usual_room = max(shown, 7*n%precision + 1) + 31
    end function usual_room

    !> With exactly `count` digits, which is at least 1.
    type(numeral) function rounded(n, count, rounding) result(r)
        type(numeral), intent(in) :: n
        integer, intent(in) :: count, rounding
        logical :: up
        integer :: last
        r = n
        if (len(n%digits) <= count) then
            r%digits = n%digits//repeat("0", count - len(n%digits))
            return
        end if
        r%digits = n%digits(:count)
        associate (next => n%digits(count + 1:count + 1), more => verify(n%digits(count + 2:), "0") > 0)
            select case (rounding)
            case (half_even)
                up = next > "5" .or. (next == "5" .and. (more .or. btest(iachar(n%digits(count:count)), 0)))
            case (half_outward)
                up = next >= "5"
            case default
                up = rounding == outward .and. (more .or. next > "0")
            end select
        end associate
        if (.not. up) return
        last = verify(r%digits, "9", back=.true.)
        r%digits(last + 1:) = repeat("0", count - last)
        if (last == 0) r%tens = r%tens + 1
        last = max(last, 1)
        r%digits(last:last) = achar(iachar(r%digits(last:last)) + 1)
    end function rounded

    !> The number in a style of JFORM1, with `shown` as JFORM2, in at most `room` characters.
    recursive function laid_out(n, style, shown, room) result(text)
        type(numeral), intent(in) :: n
        integer, intent(in) :: style, shown, room
        character(:), allocatable :: text
        type(numeral) :: r
        integer :: count, point
        character :: sign
        sign = merge("-", " ", n%negative)
        if (n%mark == unknown) then
            text = "   UNKNOWN"
        else if (n%mark /= 0) then
            text = " "//merge("-", "+", n%negative)//" "//trim(merge("OVERFLOW ", "UNDERFLOW", n%mark == overflow))
        else if (style /= f_style) then
            count = shown
            if (shown <= 1) count = merge(7*n%precision, 7*n%precision - 6, shown == 1)
            text = repeat("*", room)
            if (room < count + 6) return
            r = rounded(n, count, rounding_of(n%negative))
            point = merge(1, 0, style == es_style)
            text = sign//r%digits(:point)//"."//r%digits(point + 1:)//cmchar
            if (len(n%digits) == 0) then
                text = text//" 0"
            else
                text = text//merge("-", "+", r%tens < point)//digits_of(abs(r%tens - point))
            end if
            if (len(text) > room) text = repeat("*", room)
        else if (len(n%digits) == 0 .and. shown == 0) then
            text = " 0"
        else
            count = shown
            if (n%tens > 0) count = shown + 7*min(base_exponent(n), room) + 1
            if (count <= 1) count = 7*n%precision
            if (room < count + 6 .or. n%tens + shown <= 0) then
                text = laid_out(n, e_style, 0, room)
                return
            end if
            r = rounded(n, n%tens + shown, rounding_of(n%negative))
            text = repeat("0", max(0, -r%tens))//r%digits//"0"
            point = max(0, r%tens)
            text = sign//text(:point)//trim(merge(".", " ", shown > 0))//text(point + 1:point + shown)
        end if
    end function laid_out

    recursive function digits_of(n) result(text)
        integer, intent(in) :: n
        character(:), allocatable :: text
        text = achar(iachar("0") + mod(n, 10))
        if (n >= 10) text = digits_of(n/10)//text
    end function digits_of

    !> The number by an edit descriptor, in a field of at most `limit` characters. If it does not fit, stars.
    subroutine formatted(form, n, limit, field, fits)
        character(*), intent(in) :: form
        type(numeral), intent(in) :: n
        integer, intent(in) :: limit
        character(:), allocatable, intent(out) :: field
        logical, intent(out) :: fits
        character(:), allocatable :: descriptor, text
        integer :: letter, width, shown, count
        descriptor = squeezed(form)
        letter = scan(descriptor, "IFES", back=.true.)
        width = number_at(descriptor(letter + 1:), merge(limit, 50, index(descriptor, "I") > 0 .and. limit < huge(limit)))
        width = max(1, min(width, limit))
        shown = 0
        if (index(descriptor, ".") > 0) shown = max(0, min(number_at(descriptor(index(descriptor, ".") + 1:), 0), width - 2))
        fits = letter > 0
        if (.not. fits) then
            text = ""
        else if (scan(descriptor, "IF") == 0) then
            if (index(descriptor, "S") > 0 .or. index(descriptor, "1P") > 0) then
                text = laid_out(n, es_style, shown + 1, width)
            else
                text = laid_out(n, e_style, shown, width)
            end if
            allocate (character(width) :: field)
            field(:) = text
            return
        else if (descriptor(letter:letter) == "I") then
            text = trim(adjustl(laid_out(nearest_whole(n), f_style, 0, width + 21)))
        else
            text = trim(adjustl(laid_out(n, f_style, shown, usual_room(n, shown))))
            count = width - 5 - len(digits_of(7*abs(base_exponent(n)) + 8))
            if (len(text) > width .and. count >= 1 .and. n%mark == 0) text = trim(adjustl(laid_out(n, e_style, count, width)))
        end if
        fits = fits .and. len(text) <= width
        if (fits) then
            field = repeat(" ", width - len(text))//text
        else
            field = repeat("*", width)
        end if
    end subroutine formatted

    !> The digits with which the text starts, or `default` if there are none.
    integer function number_at(text, default) result(n)
        character(*), intent(in) :: text
        integer, intent(in) :: default
        integer :: count, i
        count = min(verify(text//" ", "0123456789") - 1, 9)
        n = merge(default, 0, count == 0)
        do i = 1, count
            n = 10*n + iachar(text(i:i)) - iachar("0")
        end do
    end function number_at

    type(numeral) function nearest_whole(n) result(r)
        type(numeral), intent(in) :: n
        r = n
        if (n%mark >= overflow .or. n%tens >= max(1, len(n%digits))) return
        if (n%tens > 0) then
            r = rounded(n, n%tens, half_outward)
        else if (n%tens == 0 .and. n%digits >= "5") then
            r%digits = "1"
            r%tens = 1
        else
            r%mark = 0
            r%digits = ""
        end if
    end function nearest_whole
end module ibeta_fm_numerals

!> FM's routines for formatting, printing and writing.
module ibeta_fm_output
    use fmvals, only: fm, im, zm, jform1, jform2, jformz, jprntz, kswide, kw, ngrd52
    use ibeta_fm_numbers, only: overflow, underflow
    use ibeta_fm_numerals
    implicit none
    private
    public :: fm_form, fm_format, fm_fprint, fm_print, fm_write, fm_out
    public :: im_form, im_format, im_fprint, im_print, im_write, im_out
    public :: zm_form, zm_format, zm_fprint, zm_print, zm_write, zm_out

contains

    !> On unit KW, indented, and broken at the screen's width.
    subroutine print_lines(text)
        character(*), intent(in) :: text
        integer :: first, width
        width = max(1, kswide - 7)
        do first = 1, max(1, len_trim(text)), width
            write (kw, "(6x, a)") text(first:min(len_trim(text), first - 1 + width))
        end do
    end subroutine print_lines

    !> As FM_READ reads it.
    subroutine write_lines(unit, text)
        integer, intent(in) :: unit
        character(*), intent(in) :: text
        integer, parameter :: width = 73
        integer :: first
        do first = 1, len(text) - width, width
            write (unit, "(4x, 2a)") text(first:first + width - 1), " &"
        end do
        write (unit, "(4x, a)") text(first:)
    end subroutine write_lines

    subroutine fill_line(text, line)
        character(*), intent(in) :: text
        character, intent(out) :: line(:)
        integer :: i
        line = merge("*", " ", len(text) > size(line))
        if (len(text) <= size(line)) line(:len(text)) = [(text(i:i), i=1, len(text))]
    end subroutine fill_line

    function in_default_format(n) result(text)
        type(numeral), intent(in) :: n
        character(:), allocatable :: text
        text = laid_out(n, jform1, jform2, usual_room(n, jform2))
    end function in_default_format

    function all_digits(n) result(text)
        type(numeral), intent(in) :: n
        character(:), allocatable :: text
        text = laid_out(n, f_style, 0, usual_room(n, 0))
    end function all_digits

    subroutine fm_form(form, ma, string)
        character(*), intent(in) :: form
        type(fm), intent(in) :: ma
        character(*), intent(out) :: string
        character(:), allocatable :: field
        logical :: fits
        call formatted(form, numeral_of(ma%mfm), len(string), field, fits)
        string = field
        if (.not. fits) string = repeat("*", len(string))
    end subroutine fm_form

    character(200) function fm_format(fmt, ma) result(string)
        character(*), intent(in) :: fmt
        type(fm), intent(in) :: ma
        call fm_form(fmt, ma, string)
    end function fm_format

    subroutine fm_fprint(form, ma)
        character(*), intent(in) :: form
        type(fm), intent(in) :: ma
        character(:), allocatable :: field
        logical :: fits
        call formatted(form, numeral_of(ma%mfm), huge(0), field, fits)
        call print_lines(field)
    end subroutine fm_fprint

    subroutine fm_print(ma)
        type(fm), intent(in) :: ma
        call print_lines(in_default_format(numeral_of(ma%mfm)))
    end subroutine fm_print

    subroutine fm_out(ma, line, lb)
        type(fm), intent(in) :: ma
        integer, intent(in) :: lb
        character, intent(out) :: line(lb)
        call fill_line(laid_out(numeral_of(ma%mfm), jform1, jform2, lb), line)
    end subroutine fm_out

    subroutine im_form(form, ma, string)
        character(*), intent(in) :: form
        type(im), intent(in) :: ma
        character(*), intent(out) :: string
        character(:), allocatable :: field
        logical :: fits
        call formatted(form, numeral_of(ma), len(string), field, fits)
        string = field
        if (.not. fits) string = repeat("*", len(string))
    end subroutine im_form

    character(200) function im_format(fmt, ma) result(string)
        character(*), intent(in) :: fmt
        type(im), intent(in) :: ma
        call im_form(fmt, ma, string)
    end function im_format

    subroutine im_fprint(form, ma)
        character(*), intent(in) :: form
        type(im), intent(in) :: ma
        character(:), allocatable :: field
        logical :: fits
        call formatted(form, numeral_of(ma), huge(0), field, fits)
        call print_lines(field)
    end subroutine im_fprint

    subroutine im_print(ma)
        type(im), intent(in) :: ma
        call print_lines(all_digits(numeral_of(ma)))
    end subroutine im_print

    subroutine im_out(ma, line, lb)
        type(im), intent(in) :: ma
        integer, intent(in) :: lb
        character, intent(out) :: line(lb)
        call fill_line(laid_out(numeral_of(ma), f_style, 0, lb), line)
    end subroutine im_out

    subroutine fm_write(kwrite, ma)
        integer, intent(in) :: kwrite
        type(fm), intent(in) :: ma
        type(numeral) :: n
        integer :: shown
        n = numeral_of(ma%mfm)
        shown = 7*(n%precision + ngrd52 + 1)
        call write_lines(kwrite, laid_out(n, es_style, shown, usual_room(n, shown)))
    end subroutine fm_write

    subroutine im_write(kwrite, ma)
        integer, intent(in) :: kwrite
        type(im), intent(in) :: ma
        call write_lines(kwrite, all_digits(numeral_of(ma)))
    end subroutine im_write

    subroutine format_complex(form1, form2, z, text)
        character(*), intent(in) :: form1, form2
        type(zm), intent(in) :: z
        character(:), allocatable, intent(out) :: text
        character(:), allocatable :: first, second
        type(numeral) :: n
        logical :: fits, negative
        integer :: plus
        call formatted(form1, numeral_of(z%mzm(1)), huge(0), first, fits)
        n = numeral_of(z%mzm(2))
        negative = n%negative
        n%negative = .false.
        call formatted(form2, n, huge(0), second, fits)
        plus = index(second, "+")
        if (plus > 0 .and. any(n%mark == [overflow, underflow])) second(plus:plus) = " "
        text = first//merge(" - ", " + ", negative)//second//merge(" I", " i", jformz == 2)
    end subroutine format_complex

    subroutine zm_form(form1, form2, ma, string)
        character(*), intent(in) :: form1, form2
        type(zm), intent(in) :: ma
        character(*), intent(out) :: string
        character(:), allocatable :: text
        call format_complex(form1, form2, ma, text)
        string = text
        if (len(text) > len(string)) string = repeat("*", len(string))
    end subroutine zm_form

    character(200) function zm_format(fmtr, fmti, ma) result(string)
        character(*), intent(in) :: fmtr, fmti
        type(zm), intent(in) :: ma
        call zm_form(fmtr, fmti, ma, string)
    end function zm_format

    subroutine zm_fprint(form1, form2, ma)
        character(*), intent(in) :: form1, form2
        type(zm), intent(in) :: ma
        character(:), allocatable :: text
        call format_complex(form1, form2, ma, text)
        call print_lines(text)
    end subroutine zm_fprint

    !> By JFORM1, JFORM2 and JFORMZ. The imaginary part starts at `middle`.
    subroutine lay_out_complex(z, text, middle)
        type(zm), intent(in) :: z
        character(:), allocatable, intent(out) :: text
        integer, intent(out) :: middle
        character(:), allocatable :: second
        type(numeral) :: n
        text = in_default_format(numeral_of(z%mzm(1)))
        n = numeral_of(z%mzm(2))
        if (jformz == 3) then
            text = "( "//text//" ,"
        else
            text = text//merge(" -", " +", n%negative)
            n%negative = .false.
        end if
        middle = len(text) + 1
        second = laid_out(n, jform1, jform2, usual_room(n, jform2) + 2)
        if (second(:2) == " +") second = second(3:)
        text = text//second//" "//merge(")", merge("I", "i", jformz == 2), jformz == 3)
    end subroutine lay_out_complex

    subroutine zm_print(ma)
        type(zm), intent(in) :: ma
        character(:), allocatable :: text
        integer :: middle
        if (jprntz == 1) then
            call lay_out_complex(ma, text, middle)
            call print_lines(text)
        else
            call print_lines(in_default_format(numeral_of(ma%mzm(1))))
            call print_lines(in_default_format(numeral_of(ma%mzm(2))))
        end if
    end subroutine zm_print

    subroutine zm_write(kwrite, ma)
        integer, intent(in) :: kwrite
        type(zm), intent(in) :: ma
        character(:), allocatable :: text
        integer :: middle
        call lay_out_complex(ma, text, middle)
        call write_lines(kwrite, text)
    end subroutine zm_write

    subroutine zm_out(ma, line, lb, last1, last2)
        type(zm), intent(in) :: ma
        integer, intent(in) :: lb
        character, intent(out) :: line(lb)
        integer, intent(out) :: last1, last2
        character(:), allocatable :: text
        call lay_out_complex(ma, text, last1)
        last2 = len(text)
        call fill_line(text, line)
    end subroutine zm_out
end module ibeta_fm_output

!> The operations as subroutines, under FM's long names and its short ones.
module ibeta_fm_subroutines
    use, intrinsic :: iso_c_binding, only: c_double, c_float, c_funloc, c_funptr
    use fmvals, only: multi, fm, im, zm, kround, ndig
    use ibeta_fm_settings, only: check_settings, invalid, squeezed, warn
    use ibeta_fm_evaluation
    use ibeta_fm_conversions
    use ibeta_fm_operators
    use ibeta_fm_functions
    use ibeta_fm_model
    use ibeta_fm_output
    implicit none
    private
    public :: fm_add, fm_sub, fm_mpy, fm_div, fm_power, fm_eq, fm_sqr, fm_i2m, fm_m2i, fm_mpyi, fm_divi, fm_st2m,&
        & fm_sqrt, fm_exp, fm_ln, fm_log10, fm_sin, fm_cos, fm_tan, fm_asin, fm_acos, fm_atan, fm_sinh, fm_cosh,&
        & fm_tanh, fm_asinh, fm_acosh, fm_atanh, fm_int, fm_nint, fm_gam, fm_lngm, fm_fact, fm_erf, fm_erfc, fm_addi,&
        & fm_ipower, fm_cos_sin, fm_cosh_sinh, fm_equ, fm_dim, fm_max, fm_min, fm_mod, fm_sign, fm_comb, fm_abs,&
        & fm_big, fm_m2dp, fm_ceiling, fm_floor, fm_fraction, fm_epsilon, fm_spacing, fm_rrspacing, fm_psi,&
        & fm_erfc_scaled, fm_lerc, fm_ei, fm_li, fm_si, fm_ci, fm_shi, fm_chi, fm_s, fm_c, fm_atan2, fm_hypot,&
        & fm_modulo, fm_nearest, fm_beta, fm_igm1, fm_igm2, fm_add_r1, fm_add_r2, fm_sub_r1, fm_sub_r2, fm_mpy_r1,&
        & fm_mpy_r2, fm_div_r1, fm_div_r2, fm_pgam, fm_besj, fm_besy, fm_en, fm_mpyi_r1, fm_divi_r1, fm_sqr_r1,&
        & fm_sqrt_r1, fm_equ_r1, fm_dp2m, fm_sp2m, fm_m2sp, fm_lni, fm_tiny, fm_ulp, fm_pi, fm_euler, fm_changebase,&
        & fm_bernoulli, fm_bern, fm_poch, fm_ibta, fm_rational_power, fm_inp, fm_compare

    public :: fm_pwr
    interface fm_pwr
        module procedure fm_power
    end interface fm_pwr

    public :: fm_lg10
    interface fm_lg10
        module procedure fm_log10
    end interface fm_lg10

    public :: fm_ipwr
    interface fm_ipwr
        module procedure fm_ipower
    end interface fm_ipwr

    public :: fm_cssn
    interface fm_cssn
        module procedure fm_cos_sin
    end interface fm_cssn

    public :: fm_chsh
    interface fm_chsh
        module procedure fm_cosh_sinh
    end interface fm_chsh

    public :: fm_atn2
    interface fm_atn2
        module procedure fm_atan2
    end interface fm_atn2

    public :: fm_dpm
    interface fm_dpm
        module procedure fm_dp2m
    end interface fm_dpm

    public :: fm_eulr
    interface fm_eulr
        module procedure fm_euler
    end interface fm_eulr

    public :: fm_rpwr
    interface fm_rpwr
        module procedure fm_rational_power
    end interface fm_rpwr

    public :: fm_comp
    interface fm_comp
        module procedure fm_compare
    end interface fm_comp

    public :: fm_fprt
    interface fm_fprt
        module procedure fm_fprint
    end interface fm_fprt

    public :: fm_prnt
    interface fm_prnt
        module procedure fm_print
    end interface fm_prnt

    public :: fm_writ
    interface fm_writ
        module procedure fm_write
    end interface fm_writ

    public :: im_add, im_sub, im_mpy, im_div, im_power, im_eq, im_sqr, im_i2m, im_m2i, im_mpyi, im_divi, im_st2m,&
        & im_dim, im_max, im_min, im_mod, im_sign, im_comb, im_abs, im_big, im_m2dp, im_gcd, im_divr, im_dvir,&
        & im_fact, im_fm2i, im_i2fm, im_mpy_mod, im_power_mod, im_inp, im_compare

    public :: im_pwr
    interface im_pwr
        module procedure im_power
    end interface im_pwr

    public :: im_mpym
    interface im_mpym
        module procedure im_mpy_mod
    end interface im_mpym

    public :: im_pmod
    interface im_pmod
        module procedure im_power_mod
    end interface im_pmod

    public :: im_comp
    interface im_comp
        module procedure im_compare
    end interface im_comp

    public :: im_fprt
    interface im_fprt
        module procedure im_fprint
    end interface im_fprt

    public :: im_prnt
    interface im_prnt
        module procedure im_print
    end interface im_prnt

    public :: im_writ
    interface im_writ
        module procedure im_write
    end interface im_writ

    public :: zm_add, zm_sub, zm_mpy, zm_div, zm_power, zm_eq, zm_sqr, zm_i2m, zm_m2i, zm_mpyi, zm_divi, zm_st2m,&
        & zm_sqrt, zm_exp, zm_ln, zm_log10, zm_sin, zm_cos, zm_tan, zm_asin, zm_acos, zm_atan, zm_sinh, zm_cosh,&
        & zm_tanh, zm_asinh, zm_acosh, zm_atanh, zm_int, zm_nint, zm_gam, zm_lngm, zm_fact, zm_erf, zm_erfc, zm_addi,&
        & zm_ipower, zm_cos_sin, zm_cosh_sinh, zm_equ, zm_conjugate, zm_erfc_sc, zm_abs, zm_real, zm_imag, zm_arg,&
        & zm_complex, zm_2i2m, zm_z2m, zm_m2z, zm_rational_power, zm_inp

    public :: zm_pwr
    interface zm_pwr
        module procedure zm_power
    end interface zm_pwr

    public :: zm_lg10
    interface zm_lg10
        module procedure zm_log10
    end interface zm_lg10

    public :: zm_ipwr
    interface zm_ipwr
        module procedure zm_ipower
    end interface zm_ipwr

    public :: zm_cssn
    interface zm_cssn
        module procedure zm_cos_sin
    end interface zm_cssn

    public :: zm_chsh
    interface zm_chsh
        module procedure zm_cosh_sinh
    end interface zm_chsh

    public :: zm_conj
    interface zm_conj
        module procedure zm_conjugate
    end interface zm_conj

    public :: zm_cmpx
    interface zm_cmpx
        module procedure zm_complex
    end interface zm_cmpx

    public :: zm_rpwr
    interface zm_rpwr
        module procedure zm_rational_power
    end interface zm_rpwr

    public :: zm_fprt
    interface zm_fprt
        module procedure zm_fprint
    end interface zm_fprt

    public :: zm_prnt
    interface zm_prnt
        module procedure zm_print
    end interface zm_prnt

    public :: zm_writ
    interface zm_writ
        module procedure zm_write
    end interface zm_writ

    ! Programs for FM 1.3 call these to manage its memory. As in FM 1.4, they do nothing.
    public :: fm_enter_user_routine
    interface fm_enter_user_routine
        module procedure ignore
    end interface fm_enter_user_routine
    public :: fm_exit_user_routine
    interface fm_exit_user_routine
        module procedure ignore
    end interface fm_exit_user_routine
    public :: fm_enter_user_function
    interface fm_enter_user_function
        module procedure ignore_fm, ignore_im, ignore_zm
    end interface fm_enter_user_function
    public :: fm_exit_user_function
    interface fm_exit_user_function
        module procedure ignore_fm, ignore_im, ignore_zm
    end interface fm_exit_user_function
    public :: fm_deallocate
    interface fm_deallocate
        module procedure ignore_fm, ignore_im, ignore_zm
    end interface fm_deallocate

    !> Programs ask for a constant in their inner loops, since FM only copies it.
    type :: saved_constant
        type(multi) :: value
        integer :: ndig = 0, kround = 0
    end type saved_constant
    type(saved_constant) :: saved_pi, saved_euler

    procedure(from_0_to_1), bind(c, name="ibeta_mp_pi") :: c_pi
    procedure(from_0_to_1), bind(c, name="ibeta_mp_euler") :: c_euler
    procedure(by_ratio), bind(c, name="ibeta_mp_complex_rational_pow") :: c_rational_pow

contains

    subroutine fm_add(x, y, w)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: w
        w = x + y
    end subroutine fm_add

    subroutine fm_sub(x, y, w)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: w
        w = x - y
    end subroutine fm_sub

    subroutine fm_mpy(x, y, w)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: w
        w = x * y
    end subroutine fm_mpy

    subroutine fm_div(x, y, w)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: w
        w = x / y
    end subroutine fm_div

    subroutine fm_power(x, y, w)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: w
        w = x ** y
    end subroutine fm_power

    subroutine fm_eq(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = x
    end subroutine fm_eq

    subroutine fm_sqr(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = x*x
    end subroutine fm_sqr

    subroutine fm_i2m(n, x)
        integer, intent(in) :: n
        type(fm), intent(inout) :: x
        x = n
    end subroutine fm_i2m

    subroutine fm_m2i(x, n)
        type(fm), intent(in) :: x
        integer, intent(inout) :: n
        n = x
    end subroutine fm_m2i

    subroutine fm_mpyi(x, n, y)
        type(fm), intent(in) :: x
        integer, intent(in) :: n
        type(fm), intent(inout) :: y
        y = x*n
    end subroutine fm_mpyi

    subroutine fm_divi(x, n, y)
        type(fm), intent(in) :: x
        integer, intent(in) :: n
        type(fm), intent(inout) :: y
        y = x/n
    end subroutine fm_divi

    subroutine fm_st2m(t, x)
        character(*), intent(in) :: t
        type(fm), intent(inout) :: x
        x = to_fm(t)
    end subroutine fm_st2m

    subroutine fm_sqrt(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = sqrt(x)
    end subroutine fm_sqrt

    subroutine fm_exp(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = exp(x)
    end subroutine fm_exp

    subroutine fm_ln(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = log(x)
    end subroutine fm_ln

    subroutine fm_log10(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = log10(x)
    end subroutine fm_log10

    subroutine fm_sin(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = sin(x)
    end subroutine fm_sin

    subroutine fm_cos(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = cos(x)
    end subroutine fm_cos

    subroutine fm_tan(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = tan(x)
    end subroutine fm_tan

    subroutine fm_asin(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = asin(x)
    end subroutine fm_asin

    subroutine fm_acos(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = acos(x)
    end subroutine fm_acos

    subroutine fm_atan(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = atan(x)
    end subroutine fm_atan

    subroutine fm_sinh(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = sinh(x)
    end subroutine fm_sinh

    subroutine fm_cosh(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = cosh(x)
    end subroutine fm_cosh

    subroutine fm_tanh(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = tanh(x)
    end subroutine fm_tanh

    subroutine fm_asinh(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = asinh(x)
    end subroutine fm_asinh

    subroutine fm_acosh(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = acosh(x)
    end subroutine fm_acosh

    subroutine fm_atanh(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = atanh(x)
    end subroutine fm_atanh

    subroutine fm_int(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = aint(x)
    end subroutine fm_int

    subroutine fm_nint(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = anint(x)
    end subroutine fm_nint

    subroutine fm_gam(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = gamma(x)
    end subroutine fm_gam

    subroutine fm_lngm(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = log_gamma(x)
    end subroutine fm_lngm

    subroutine fm_fact(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = factorial(x)
    end subroutine fm_fact

    subroutine fm_erf(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = erf(x)
    end subroutine fm_erf

    subroutine fm_erfc(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = erfc(x)
    end subroutine fm_erfc

    subroutine fm_addi(x, n)
        type(fm), intent(inout) :: x
        integer, intent(in) :: n
        x = x + n
    end subroutine fm_addi

    subroutine fm_ipower(x, n, y)
        type(fm), intent(in) :: x
        integer, intent(in) :: n
        type(fm), intent(inout) :: y
        y = x**n
    end subroutine fm_ipower

    subroutine fm_cos_sin(x, y, w)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        type(fm), intent(inout) :: w
        y = cos(x)
        w = sin(x)
    end subroutine fm_cos_sin

    subroutine fm_cosh_sinh(x, y, w)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        type(fm), intent(inout) :: w
        y = cosh(x)
        w = sinh(x)
    end subroutine fm_cosh_sinh

    subroutine fm_equ(x, y, n1, n2)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        integer, intent(in) :: n1
        integer, intent(in) :: n2
        y = rounded_fm(x, n1, n2)
    end subroutine fm_equ

    subroutine fm_dim(x, y, w)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: w
        w = dim(x, y)
    end subroutine fm_dim

    subroutine fm_max(x, y, w)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: w
        w = max(x, y)
    end subroutine fm_max

    subroutine fm_min(x, y, w)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: w
        w = min(x, y)
    end subroutine fm_min

    subroutine fm_mod(x, y, w)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: w
        w = mod(x, y)
    end subroutine fm_mod

    subroutine fm_sign(x, y, w)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: w
        w = sign(x, y)
    end subroutine fm_sign

    subroutine fm_comb(x, y, w)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: w
        w = binomial(x, y)
    end subroutine fm_comb

    subroutine fm_abs(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = abs(x)
    end subroutine fm_abs

    subroutine fm_big(x)
        type(fm), intent(inout) :: x
        x = huge(x)
    end subroutine fm_big

    subroutine fm_m2dp(x, d)
        type(fm), intent(in) :: x
        real(c_double), intent(inout) :: d
        d = x
    end subroutine fm_m2dp

    subroutine fm_ceiling(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = ceiling(x)
    end subroutine fm_ceiling

    subroutine fm_floor(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = floor(x)
    end subroutine fm_floor

    subroutine fm_fraction(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = fraction(x)
    end subroutine fm_fraction

    subroutine fm_epsilon(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = epsilon(x)
    end subroutine fm_epsilon

    subroutine fm_spacing(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = spacing(x)
    end subroutine fm_spacing

    subroutine fm_rrspacing(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = rrspacing(x)
    end subroutine fm_rrspacing

    subroutine fm_psi(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = psi(x)
    end subroutine fm_psi

    subroutine fm_erfc_scaled(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = erfc_scaled(x)
    end subroutine fm_erfc_scaled

    subroutine fm_lerc(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = log_erfc(x)
    end subroutine fm_lerc

    subroutine fm_ei(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = exp_integral_ei(x)
    end subroutine fm_ei

    subroutine fm_li(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = log_integral(x)
    end subroutine fm_li

    subroutine fm_si(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = sin_integral(x)
    end subroutine fm_si

    subroutine fm_ci(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = cos_integral(x)
    end subroutine fm_ci

    subroutine fm_shi(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = sinh_integral(x)
    end subroutine fm_shi

    subroutine fm_chi(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = cosh_integral(x)
    end subroutine fm_chi

    subroutine fm_s(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = fresnel_s(x)
    end subroutine fm_s

    subroutine fm_c(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = fresnel_c(x)
    end subroutine fm_c

    subroutine fm_atan2(x, y, w)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: w
        w = atan2(x, y)
    end subroutine fm_atan2

    subroutine fm_hypot(x, y, w)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: w
        w = hypot(x, y)
    end subroutine fm_hypot

    subroutine fm_modulo(x, y, w)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: w
        w = modulo(x, y)
    end subroutine fm_modulo

    subroutine fm_nearest(x, y, w)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: w
        w = nearest(x, y)
    end subroutine fm_nearest

    subroutine fm_beta(x, y, w)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: w
        w = beta(x, y)
    end subroutine fm_beta

    subroutine fm_igm1(x, y, w)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: w
        w = incomplete_gamma1(x, y)
    end subroutine fm_igm1

    subroutine fm_igm2(x, y, w)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y
        type(fm), intent(inout) :: w
        w = incomplete_gamma2(x, y)
    end subroutine fm_igm2

    subroutine fm_add_r1(x, y)
        type(fm), intent(inout) :: x
        type(fm), intent(in) :: y
        x = x + y
    end subroutine fm_add_r1

    subroutine fm_add_r2(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = x + y
    end subroutine fm_add_r2

    subroutine fm_sub_r1(x, y)
        type(fm), intent(inout) :: x
        type(fm), intent(in) :: y
        x = x - y
    end subroutine fm_sub_r1

    subroutine fm_sub_r2(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = x - y
    end subroutine fm_sub_r2

    subroutine fm_mpy_r1(x, y)
        type(fm), intent(inout) :: x
        type(fm), intent(in) :: y
        x = x * y
    end subroutine fm_mpy_r1

    subroutine fm_mpy_r2(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = x * y
    end subroutine fm_mpy_r2

    subroutine fm_div_r1(x, y)
        type(fm), intent(inout) :: x
        type(fm), intent(in) :: y
        x = x / y
    end subroutine fm_div_r1

    subroutine fm_div_r2(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = x / y
    end subroutine fm_div_r2

    subroutine fm_pgam(n, x, y)
        integer, intent(in) :: n
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = polygamma(n, x)
    end subroutine fm_pgam

    subroutine fm_besj(n, x, y)
        integer, intent(in) :: n
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = bessel_jn(n, x)
    end subroutine fm_besj

    subroutine fm_besy(n, x, y)
        integer, intent(in) :: n
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = bessel_yn(n, x)
    end subroutine fm_besy

    subroutine fm_en(n, x, y)
        integer, intent(in) :: n
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = exp_integral_en(n, x)
    end subroutine fm_en

    subroutine fm_mpyi_r1(x, n)
        type(fm), intent(inout) :: x
        integer, intent(in) :: n
        x = x*n
    end subroutine fm_mpyi_r1

    subroutine fm_divi_r1(x, n)
        type(fm), intent(inout) :: x
        integer, intent(in) :: n
        x = x/n
    end subroutine fm_divi_r1

    subroutine fm_sqr_r1(x)
        type(fm), intent(inout) :: x
        x = x*x
    end subroutine fm_sqr_r1

    subroutine fm_sqrt_r1(x)
        type(fm), intent(inout) :: x
        x = sqrt(x)
    end subroutine fm_sqrt_r1

    subroutine fm_equ_r1(x, n1, n2)
        type(fm), intent(inout) :: x
        integer, intent(in) :: n1
        integer, intent(in) :: n2
        x = rounded_fm(x, n1, n2)
    end subroutine fm_equ_r1

    subroutine fm_dp2m(d, x)
        real(c_double), intent(in) :: d
        type(fm), intent(inout) :: x
        x = d
    end subroutine fm_dp2m

    subroutine fm_sp2m(s, x)
        real(c_float), intent(in) :: s
        type(fm), intent(inout) :: x
        x = s
    end subroutine fm_sp2m

    subroutine fm_m2sp(x, s)
        type(fm), intent(in) :: x
        real(c_float), intent(inout) :: s
        s = x
    end subroutine fm_m2sp

    subroutine fm_lni(n, x)
        integer, intent(in) :: n
        type(fm), intent(inout) :: x
        x = log(exact(n))
    end subroutine fm_lni

    subroutine fm_tiny(x)
        type(fm), intent(inout) :: x
        x = tiny(x)
    end subroutine fm_tiny

    subroutine fm_ulp(x, y)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = sign(spacing(x), x)
    end subroutine fm_ulp

    subroutine fm_pi(x)
        type(fm), intent(inout) :: x
        call recall(c_funloc(c_pi), saved_pi, x)
    end subroutine fm_pi

    subroutine fm_euler(x)
        type(fm), intent(inout) :: x
        call recall(c_funloc(c_euler), saved_euler, x)
    end subroutine fm_euler

    subroutine fm_changebase(x, y, k, n)
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        integer, intent(in) :: k
        integer, intent(in) :: n
        y = rounded_fm(x, ndig, n)
        if (k /= 10000000) call fail(y%mfm, 'fm_changebase', 'no base but 10000000 can be had')
    end subroutine fm_changebase

    subroutine fm_bernoulli(n, x)
        integer, intent(in) :: n
        type(fm), intent(inout) :: x
        x = bernoulli(n)
    end subroutine fm_bernoulli

    subroutine fm_bern(n, x, y)
        integer, intent(in) :: n
        type(fm), intent(in) :: x
        type(fm), intent(inout) :: y
        y = x*bernoulli(n)
    end subroutine fm_bern

    subroutine fm_poch(x, n, y)
        type(fm), intent(in) :: x
        integer, intent(in) :: n
        type(fm), intent(inout) :: y
        y = pochhammer(x, n)
    end subroutine fm_poch

    subroutine fm_ibta(x, y1, y2, w)
        type(fm), intent(in) :: x
        type(fm), intent(in) :: y1
        type(fm), intent(in) :: y2
        type(fm), intent(inout) :: w
        w = incomplete_beta(x, y1, y2)
    end subroutine fm_ibta

    subroutine fm_rational_power(x, n, k, y)
        type(fm), intent(in) :: x
        integer, intent(in) :: n
        integer, intent(in) :: k
        type(fm), intent(inout) :: y
        y = real_root(x, n, k)
    end subroutine fm_rational_power

    subroutine fm_inp(line, x, first, last)
        integer, intent(in) :: first, last
        character, intent(in) :: line(last)
        type(fm), intent(inout) :: x
        x = to_fm(transfer(line(first:), repeat(" ", max(0, last - first + 1))))
    end subroutine fm_inp

    logical function fm_compare(x, relation, y) result(holds)
        type(fm), intent(in) :: x, y
        character(*), intent(in) :: relation
        select case (squeezed(relation))
        case ("==", "EQ")
            holds = x == y
        case ("/=", "NE")
            holds = x /= y
        case ("<", "LT")
            holds = x < y
        case ("<=", "LE")
            holds = x <= y
        case (">", "GT")
            holds = x > y
        case (">=", "GE")
            holds = x >= y
        case default
            holds = .false.
            call warn(invalid, "fm_compare", "'"//relation//"' is not a comparison. The result is false.")
        end select
    end function fm_compare

    !> x, which has `before` digits, rounded to `after`.
    type(fm) function rounded_fm(x, before, after) result(r)
        type(fm), intent(in) :: x
        integer, intent(in) :: before, after
        integer :: working
        working = ndig
        ndig = min(before, after)
        r = to_fm(x)
        ndig = working
    end function rounded_fm

    subroutine im_add(x, y, w)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im), intent(inout) :: w
        w = x + y
    end subroutine im_add

    subroutine im_sub(x, y, w)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im), intent(inout) :: w
        w = x - y
    end subroutine im_sub

    subroutine im_mpy(x, y, w)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im), intent(inout) :: w
        w = x * y
    end subroutine im_mpy

    subroutine im_div(x, y, w)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im), intent(inout) :: w
        w = x / y
    end subroutine im_div

    subroutine im_power(x, y, w)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im), intent(inout) :: w
        w = x ** y
    end subroutine im_power

    subroutine im_eq(x, y)
        type(im), intent(in) :: x
        type(im), intent(inout) :: y
        y = x
    end subroutine im_eq

    subroutine im_sqr(x, y)
        type(im), intent(in) :: x
        type(im), intent(inout) :: y
        y = x*x
    end subroutine im_sqr

    subroutine im_i2m(n, x)
        integer, intent(in) :: n
        type(im), intent(inout) :: x
        x = n
    end subroutine im_i2m

    subroutine im_m2i(x, n)
        type(im), intent(in) :: x
        integer, intent(inout) :: n
        n = x
    end subroutine im_m2i

    subroutine im_mpyi(x, n, y)
        type(im), intent(in) :: x
        integer, intent(in) :: n
        type(im), intent(inout) :: y
        y = x*n
    end subroutine im_mpyi

    subroutine im_divi(x, n, y)
        type(im), intent(in) :: x
        integer, intent(in) :: n
        type(im), intent(inout) :: y
        y = x/n
    end subroutine im_divi

    subroutine im_st2m(t, x)
        character(*), intent(in) :: t
        type(im), intent(inout) :: x
        x = to_im(t)
    end subroutine im_st2m

    subroutine im_dim(x, y, w)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im), intent(inout) :: w
        w = dim(x, y)
    end subroutine im_dim

    subroutine im_max(x, y, w)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im), intent(inout) :: w
        w = max(x, y)
    end subroutine im_max

    subroutine im_min(x, y, w)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im), intent(inout) :: w
        w = min(x, y)
    end subroutine im_min

    subroutine im_mod(x, y, w)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im), intent(inout) :: w
        w = mod(x, y)
    end subroutine im_mod

    subroutine im_sign(x, y, w)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im), intent(inout) :: w
        w = sign(x, y)
    end subroutine im_sign

    subroutine im_comb(x, y, w)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im), intent(inout) :: w
        w = binomial(x, y)
    end subroutine im_comb

    subroutine im_abs(x, y)
        type(im), intent(in) :: x
        type(im), intent(inout) :: y
        y = abs(x)
    end subroutine im_abs

    subroutine im_big(x)
        type(im), intent(inout) :: x
        x = huge(x)
    end subroutine im_big

    subroutine im_m2dp(x, d)
        type(im), intent(in) :: x
        real(c_double), intent(inout) :: d
        d = x
    end subroutine im_m2dp

    subroutine im_gcd(x, y, w)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im), intent(inout) :: w
        w = gcd(x, y)
    end subroutine im_gcd

    subroutine im_divr(x, y, w1, w2)
        type(im), intent(in) :: x
        type(im), intent(in) :: y
        type(im), intent(inout) :: w1
        type(im), intent(inout) :: w2
        w1 = x/y
        w2 = x - w1*y
    end subroutine im_divr

    subroutine im_dvir(x, n, y, k)
        type(im), intent(in) :: x
        integer, intent(in) :: n
        type(im), intent(inout) :: y
        integer, intent(inout) :: k
        y = x/n
        k = x - y*n
    end subroutine im_dvir

    subroutine im_fact(n, x)
        integer, intent(in) :: n
        type(im), intent(inout) :: x
        x = factorial(n)
    end subroutine im_fact

    subroutine im_fm2i(f, x)
        type(fm), intent(in) :: f
        type(im), intent(inout) :: x
        x = f
    end subroutine im_fm2i

    subroutine im_i2fm(x, f)
        type(im), intent(in) :: x
        type(fm), intent(inout) :: f
        f = x
    end subroutine im_i2fm

    subroutine im_mpy_mod(x, y1, y2, w)
        type(im), intent(in) :: x
        type(im), intent(in) :: y1
        type(im), intent(in) :: y2
        type(im), intent(inout) :: w
        w = multiply_mod(x, y1, y2)
    end subroutine im_mpy_mod

    subroutine im_power_mod(x, y1, y2, w)
        type(im), intent(in) :: x
        type(im), intent(in) :: y1
        type(im), intent(in) :: y2
        type(im), intent(inout) :: w
        w = power_mod(x, y1, y2)
    end subroutine im_power_mod

    subroutine im_inp(line, x, first, last)
        integer, intent(in) :: first, last
        character, intent(in) :: line(last)
        type(im), intent(inout) :: x
        x = to_im(transfer(line(first:), repeat(" ", max(0, last - first + 1))))
    end subroutine im_inp

    logical function im_compare(x, relation, y) result(holds)
        type(im), intent(in) :: x, y
        character(*), intent(in) :: relation
        select case (squeezed(relation))
        case ("==", "EQ")
            holds = x == y
        case ("/=", "NE")
            holds = x /= y
        case ("<", "LT")
            holds = x < y
        case ("<=", "LE")
            holds = x <= y
        case (">", "GT")
            holds = x > y
        case (">=", "GE")
            holds = x >= y
        case default
            holds = .false.
            call warn(invalid, "im_compare", "'"//relation//"' is not a comparison. The result is false.")
        end select
    end function im_compare

    subroutine zm_add(x, y, w)
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm), intent(inout) :: w
        w = x + y
    end subroutine zm_add

    subroutine zm_sub(x, y, w)
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm), intent(inout) :: w
        w = x - y
    end subroutine zm_sub

    subroutine zm_mpy(x, y, w)
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm), intent(inout) :: w
        w = x * y
    end subroutine zm_mpy

    subroutine zm_div(x, y, w)
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm), intent(inout) :: w
        w = x / y
    end subroutine zm_div

    subroutine zm_power(x, y, w)
        type(zm), intent(in) :: x
        type(zm), intent(in) :: y
        type(zm), intent(inout) :: w
        w = x ** y
    end subroutine zm_power

    subroutine zm_eq(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = x
    end subroutine zm_eq

    subroutine zm_sqr(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = x*x
    end subroutine zm_sqr

    subroutine zm_i2m(n, x)
        integer, intent(in) :: n
        type(zm), intent(inout) :: x
        x = n
    end subroutine zm_i2m

    subroutine zm_m2i(x, n)
        type(zm), intent(in) :: x
        integer, intent(inout) :: n
        n = x
    end subroutine zm_m2i

    subroutine zm_mpyi(x, n, y)
        type(zm), intent(in) :: x
        integer, intent(in) :: n
        type(zm), intent(inout) :: y
        y = x*n
    end subroutine zm_mpyi

    subroutine zm_divi(x, n, y)
        type(zm), intent(in) :: x
        integer, intent(in) :: n
        type(zm), intent(inout) :: y
        y = x/n
    end subroutine zm_divi

    subroutine zm_st2m(t, x)
        character(*), intent(in) :: t
        type(zm), intent(inout) :: x
        x = to_zm(t)
    end subroutine zm_st2m

    subroutine zm_sqrt(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = sqrt(x)
    end subroutine zm_sqrt

    subroutine zm_exp(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = exp(x)
    end subroutine zm_exp

    subroutine zm_ln(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = log(x)
    end subroutine zm_ln

    subroutine zm_log10(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = log10(x)
    end subroutine zm_log10

    subroutine zm_sin(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = sin(x)
    end subroutine zm_sin

    subroutine zm_cos(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = cos(x)
    end subroutine zm_cos

    subroutine zm_tan(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = tan(x)
    end subroutine zm_tan

    subroutine zm_asin(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = asin(x)
    end subroutine zm_asin

    subroutine zm_acos(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = acos(x)
    end subroutine zm_acos

    subroutine zm_atan(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = atan(x)
    end subroutine zm_atan

    subroutine zm_sinh(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = sinh(x)
    end subroutine zm_sinh

    subroutine zm_cosh(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = cosh(x)
    end subroutine zm_cosh

    subroutine zm_tanh(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = tanh(x)
    end subroutine zm_tanh

    subroutine zm_asinh(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = asinh(x)
    end subroutine zm_asinh

    subroutine zm_acosh(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = acosh(x)
    end subroutine zm_acosh

    subroutine zm_atanh(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = atanh(x)
    end subroutine zm_atanh

    subroutine zm_int(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = aint(x)
    end subroutine zm_int

    subroutine zm_nint(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = anint(x)
    end subroutine zm_nint

    subroutine zm_gam(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = gamma(x)
    end subroutine zm_gam

    subroutine zm_lngm(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = log_gamma(x)
    end subroutine zm_lngm

    subroutine zm_fact(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = factorial(x)
    end subroutine zm_fact

    subroutine zm_erf(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = erf(x)
    end subroutine zm_erf

    subroutine zm_erfc(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = erfc(x)
    end subroutine zm_erfc

    subroutine zm_addi(x, n)
        type(zm), intent(inout) :: x
        integer, intent(in) :: n
        x = x + n
    end subroutine zm_addi

    subroutine zm_ipower(x, n, y)
        type(zm), intent(in) :: x
        integer, intent(in) :: n
        type(zm), intent(inout) :: y
        y = x**n
    end subroutine zm_ipower

    subroutine zm_cos_sin(x, y, w)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        type(zm), intent(inout) :: w
        y = cos(x)
        w = sin(x)
    end subroutine zm_cos_sin

    subroutine zm_cosh_sinh(x, y, w)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        type(zm), intent(inout) :: w
        y = cosh(x)
        w = sinh(x)
    end subroutine zm_cosh_sinh

    subroutine zm_equ(x, y, n1, n2)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        integer, intent(in) :: n1
        integer, intent(in) :: n2
        y = rounded_zm(x, n1, n2)
    end subroutine zm_equ

    subroutine zm_conjugate(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = conjg(x)
    end subroutine zm_conjugate

    subroutine zm_erfc_sc(x, y)
        type(zm), intent(in) :: x
        type(zm), intent(inout) :: y
        y = erfc_scaled(x)
    end subroutine zm_erfc_sc

    subroutine zm_abs(x, f)
        type(zm), intent(in) :: x
        type(fm), intent(inout) :: f
        f = abs(x)
    end subroutine zm_abs

    subroutine zm_real(x, f)
        type(zm), intent(in) :: x
        type(fm), intent(inout) :: f
        f = real(x)
    end subroutine zm_real

    subroutine zm_imag(x, f)
        type(zm), intent(in) :: x
        type(fm), intent(inout) :: f
        f = aimag(x)
    end subroutine zm_imag

    subroutine zm_arg(x, f)
        type(zm), intent(in) :: x
        type(fm), intent(inout) :: f
        f = atan2(aimag(x), real(x))
    end subroutine zm_arg

    subroutine zm_complex(f1, f2, x)
        type(fm), intent(in) :: f1
        type(fm), intent(in) :: f2
        type(zm), intent(inout) :: x
        x = cmplx(f1, f2)
    end subroutine zm_complex

    subroutine zm_2i2m(n, k, x)
        integer, intent(in) :: n
        integer, intent(in) :: k
        type(zm), intent(inout) :: x
        x = to_zm(n, k)
    end subroutine zm_2i2m

    subroutine zm_z2m(c, x)
        complex(c_float), intent(in) :: c
        type(zm), intent(inout) :: x
        x = c
    end subroutine zm_z2m

    subroutine zm_m2z(x, c)
        type(zm), intent(in) :: x
        complex(c_float), intent(inout) :: c
        c = x
    end subroutine zm_m2z

    subroutine zm_rational_power(x, n, k, y)
        type(zm), intent(in) :: x
        integer, intent(in) :: n
        integer, intent(in) :: k
        type(zm), intent(inout) :: y
        y = complex_root(x, n, k)
    end subroutine zm_rational_power

    subroutine zm_inp(line, x, first, last)
        integer, intent(in) :: first, last
        character, intent(in) :: line(last)
        type(zm), intent(inout) :: x
        x = to_zm(transfer(line(first:), repeat(" ", max(0, last - first + 1))))
    end subroutine zm_inp

    !> x, which has `before` digits, rounded to `after`.
    type(zm) function rounded_zm(x, before, after) result(r)
        type(zm), intent(in) :: x
        integer, intent(in) :: before, after
        integer :: working
        working = ndig
        ndig = min(before, after)
        r = to_zm(x)
        ndig = working
    end function rounded_zm

    subroutine ignore()
    end subroutine ignore

    elemental subroutine ignore_fm(x)
        type(fm), intent(in) :: x
        if (storage_size(x) > 0) return
    end subroutine ignore_fm

    elemental subroutine ignore_im(x)
        type(im), intent(in) :: x
        if (storage_size(x) > 0) return
    end subroutine ignore_im

    elemental subroutine ignore_zm(x)
        type(zm), intent(in) :: x
        if (storage_size(x) > 0) return
    end subroutine ignore_zm

    subroutine recall(f, saved, x)
        type(c_funptr), value :: f
        type(saved_constant), intent(inout) :: saved
        type(fm), intent(inout) :: x
        call check_settings()
        if (saved%ndig /= ndig .or. saved%kround /= kround) then
            call evaluate(f, "a constant", saved%value)
            saved%ndig = ndig
            saved%kround = kround
        end if
        x%mfm%mp = saved%value%mp
    end subroutine recall

    type(zm) function complex_root(x, n, k) result(r)
        type(zm), intent(in) :: x
        integer, intent(in) :: n, k
        call evaluate(c_funloc(c_rational_pow), "rational_power", r%mzm(1), x%mzm(1), x%mzm(2), s=r%mzm(2), ratio=[n, k])
    end function complex_root

    !> x**(n/k). A negative x has its real root where the fraction, in lowest terms, has an odd denominator.
    type(fm) function real_root(x, n, k) result(r)
        type(fm), intent(in) :: x
        integer, intent(in) :: n, k
        integer :: rounding
        if (.not. x < 0 .or. trailz(n) > trailz(k)) then
            r = real(complex_root(cmplx(abs(x), to_fm(0)), n, k))
        else if (trailz(n) < trailz(k)) then
            call fail(r%mfm, "rational_power", "a negative number has no even root")
        else
            ! Rounding down and rounding up change places with the sign.
            rounding = kround
            if (kround == -1 .or. kround == 2) kround = 1 - kround
            r = -real(complex_root(cmplx(-x, to_fm(0)), n, k))
            kround = rounding
        end if
    end function real_root
end module ibeta_fm_subroutines

!> FM's random numbers: the same sequence from the same seed. The state x goes to multiplier*x + 1 modulo a prime.
module ibeta_fm_random
    use, intrinsic :: iso_c_binding, only: c_double, c_int64_t
    use ibeta_integer_type
    use ibeta_integer_operations, only: operator(+), operator(*), mod
    implicit none
    private
    public :: next_random, put_seed, get_seed

    integer, parameter, public :: seed_size = 7
    integer, parameter :: base = 10000000
    !> A seed is the state's digits in FM's base, less these.
    integer, parameter :: offsets(seed_size) = [462643, 383279, 502884, 197163, 141592, 653589, 793238]
    integer, parameter :: first_seed(seed_size) = [314159, 265358, 979323, 846264, 338327, 950288, 419716]

    type(mp_integer) :: state, multiplier, modulus
    real(c_double) :: reciprocal

contains

    subroutine put_seed(seed)
        integer, intent(in) :: seed(seed_size)
        integer(c_int64_t) :: digit
        integer :: i
        multiplier = "1424133622579837639401183671018194926834820238197"
        modulus = "2070613773952029032014000773560846464373793273739"
        reciprocal = 1/dble(modulus)
        state = 0
        do i = 1, seed_size
            digit = abs(int(seed(i), c_int64_t)) + offsets(i)
            state = state*base + merge(digit - base, digit, digit > base)
        end do
        state = mod(state, modulus)
    end subroutine put_seed

    subroutine get_seed(seed)
        integer, intent(out) :: seed(seed_size)
        if (mp_failed(state)) call put_seed(first_seed)
        seed = modulo(state_digits() - offsets, base)
    end subroutine get_seed

    function state_digits() result(digits)
        integer :: digits(seed_size)
        character(7*seed_size) :: text
        integer :: i, j
        text = state
        text = repeat("0", len(text) - len_trim(text))//text
        digits = 0
        do i = 1, seed_size
            do j = 7*i - 6, 7*i
                digits(i) = 10*digits(i) + iachar(text(j:j)) - iachar("0")
            end do
        end do
    end function state_digits

    !> The state over the modulus, strictly between 0 and 1.
    subroutine next_random(value)
        real(c_double), intent(out) :: value
        integer :: digits(seed_size), i
        ! FM rounds after each product and each sum. This keeps a compiler from fusing the two.
        real(c_double), volatile :: shifted
        if (mp_failed(state)) call put_seed(first_seed)
        do
            state = mod(multiplier*state + 1, modulus)
            digits = state_digits()
            value = 0
            do i = 1, seed_size
                shifted = value*base
                value = shifted + digits(i)
            end do
            value = value*reciprocal
            if (value > 0 .and. value < 1) return
        end do
    end subroutine next_random
end module ibeta_fm_random

module fmzm
    use fmvals, only: multi, fm, im, zm
    use ibeta_fm_settings, only: fm_set, zm_set => fm_set, fm_setvar, fm_vars, fm_flag
    use ibeta_fm_input, only: fm_read, im_read, zm_read
    use ibeta_fm_conversions
    use ibeta_fm_operators
    use ibeta_fm_functions
    use ibeta_fm_model
    use ibeta_fm_arrays
    use ibeta_fm_output
    use ibeta_fm_subroutines
    implicit none
    public
    private :: exact
end module fmzm

! FM has these routines outside any module, and programs call them without a USE statement.

subroutine fm_random_number(value)
    use, intrinsic :: iso_c_binding, only: c_double
    use ibeta_fm_random
    implicit none
    real(c_double) :: value
    call next_random(value)
end subroutine fm_random_number

subroutine fm_random_seed_put(seed)
    use ibeta_fm_random
    implicit none
    integer :: seed(seed_size)
    call put_seed(seed)
end subroutine fm_random_seed_put

subroutine fm_random_seed_get(seed)
    use ibeta_fm_random
    implicit none
    integer :: seed(seed_size)
    call get_seed(seed)
end subroutine fm_random_seed_get

subroutine fm_random_seed_size(n)
    use ibeta_fm_random
    implicit none
    integer :: n
    n = seed_size
end subroutine fm_random_seed_size

subroutine fmset(n)
    use ibeta_fm_settings
    implicit none
    integer :: n
    call fm_set(n)
end subroutine fmset

subroutine zmset(n)
    use ibeta_fm_settings
    implicit none
    integer :: n
    call fm_set(n)
end subroutine zmset

subroutine fmsetvar(text)
    use ibeta_fm_settings
    implicit none
    character(*) :: text
    call fm_setvar(text)
end subroutine fmsetvar

subroutine fmflag(n)
    use ibeta_fm_settings
    implicit none
    integer :: n
    call fm_flag(n)
end subroutine fmflag

subroutine fmvars()
    use ibeta_fm_settings
    implicit none
    call fm_vars()
end subroutine fmvars

subroutine fmcons()
    use ibeta_fm_settings
    implicit none
    call check_settings()
end subroutine fmcons

subroutine fmeq(x, y)
    use fmvals, only: multi, fm
    use ibeta_fm_subroutines, only: fm_eq
    implicit none
    type(multi) :: x, y
    type(fm) :: fm_x, fm_y
    fm_x%mfm = x
    call fm_eq(fm_x, fm_y)
    call move_alloc(fm_y%mfm%mp, y%mp)
end subroutine fmeq

subroutine fmequ(x, y, n1, n2)
    use fmvals, only: multi, fm
    use ibeta_fm_subroutines, only: fm_equ
    implicit none
    type(multi) :: x, y
    integer :: n1
    integer :: n2
    type(fm) :: fm_x, fm_y
    fm_x%mfm = x
    call fm_equ(fm_x, fm_y, n1, n2)
    call move_alloc(fm_y%mfm%mp, y%mp)
end subroutine fmequ

subroutine fmequ_r1(x, n1, n2)
    use fmvals, only: multi, fm
    use ibeta_fm_subroutines, only: fm_equ_r1
    implicit none
    type(multi) :: x
    integer :: n1
    integer :: n2
    type(fm) :: fm_x
    fm_x%mfm = x
    call fm_equ_r1(fm_x, n1, n2)
    call move_alloc(fm_x%mfm%mp, x%mp)
end subroutine fmequ_r1

subroutine fmpi(x)
    use fmvals, only: multi, fm
    use ibeta_fm_subroutines, only: fm_pi
    implicit none
    type(multi) :: x
    type(fm) :: fm_x
    call fm_pi(fm_x)
    call move_alloc(fm_x%mfm%mp, x%mp)
end subroutine fmpi

subroutine fmst2m(text, x)
    use fmvals, only: multi, fm
    use ibeta_fm_subroutines, only: fm_st2m
    implicit none
    type(multi) :: x
    character(*) :: text
    type(fm) :: fm_x
    call fm_st2m(text, fm_x)
    call move_alloc(fm_x%mfm%mp, x%mp)
end subroutine fmst2m

subroutine fmform(form, x, text)
    use fmvals, only: multi, fm
    use ibeta_fm_output, only: fm_form
    implicit none
    type(multi) :: x
    character(*) :: form
    character(*) :: text
    type(fm) :: fm_x
    fm_x%mfm = x
    call fm_form(form, fm_x, text)
end subroutine fmform

subroutine fmprint(x)
    use fmvals, only: multi, fm
    use ibeta_fm_output, only: fm_print
    implicit none
    type(multi) :: x
    type(fm) :: fm_x
    fm_x%mfm = x
    call fm_print(fm_x)
end subroutine fmprint

subroutine fmprnt(x)
    use fmvals, only: multi, fm
    use ibeta_fm_subroutines, only: fm_prnt
    implicit none
    type(multi) :: x
    type(fm) :: fm_x
    fm_x%mfm = x
    call fm_prnt(fm_x)
end subroutine fmprnt

subroutine fmadd(x, y, w)
    use fmvals, only: multi, fm
    use ibeta_fm_subroutines, only: fm_add
    implicit none
    type(multi) :: x, y, w
    type(fm) :: fm_x, fm_y, fm_w
    fm_x%mfm = x
    fm_y%mfm = y
    call fm_add(fm_x, fm_y, fm_w)
    call move_alloc(fm_w%mfm%mp, w%mp)
end subroutine fmadd

subroutine fmadd_r1(x, y)
    use fmvals, only: multi, fm
    use ibeta_fm_subroutines, only: fm_add_r1
    implicit none
    type(multi) :: x, y
    type(fm) :: fm_x, fm_y
    fm_x%mfm = x
    fm_y%mfm = y
    call fm_add_r1(fm_x, fm_y)
    call move_alloc(fm_x%mfm%mp, x%mp)
end subroutine fmadd_r1

subroutine fmadd_r2(x, y)
    use fmvals, only: multi, fm
    use ibeta_fm_subroutines, only: fm_add_r2
    implicit none
    type(multi) :: x, y
    type(fm) :: fm_x, fm_y
    fm_x%mfm = x
    fm_y%mfm = y
    call fm_add_r2(fm_x, fm_y)
    call move_alloc(fm_y%mfm%mp, y%mp)
end subroutine fmadd_r2

subroutine fmsub(x, y, w)
    use fmvals, only: multi, fm
    use ibeta_fm_subroutines, only: fm_sub
    implicit none
    type(multi) :: x, y, w
    type(fm) :: fm_x, fm_y, fm_w
    fm_x%mfm = x
    fm_y%mfm = y
    call fm_sub(fm_x, fm_y, fm_w)
    call move_alloc(fm_w%mfm%mp, w%mp)
end subroutine fmsub

subroutine fmsub_r1(x, y)
    use fmvals, only: multi, fm
    use ibeta_fm_subroutines, only: fm_sub_r1
    implicit none
    type(multi) :: x, y
    type(fm) :: fm_x, fm_y
    fm_x%mfm = x
    fm_y%mfm = y
    call fm_sub_r1(fm_x, fm_y)
    call move_alloc(fm_x%mfm%mp, x%mp)
end subroutine fmsub_r1

subroutine fmsub_r2(x, y)
    use fmvals, only: multi, fm
    use ibeta_fm_subroutines, only: fm_sub_r2
    implicit none
    type(multi) :: x, y
    type(fm) :: fm_x, fm_y
    fm_x%mfm = x
    fm_y%mfm = y
    call fm_sub_r2(fm_x, fm_y)
    call move_alloc(fm_y%mfm%mp, y%mp)
end subroutine fmsub_r2

subroutine fmmpy(x, y, w)
    use fmvals, only: multi, fm
    use ibeta_fm_subroutines, only: fm_mpy
    implicit none
    type(multi) :: x, y, w
    type(fm) :: fm_x, fm_y, fm_w
    fm_x%mfm = x
    fm_y%mfm = y
    call fm_mpy(fm_x, fm_y, fm_w)
    call move_alloc(fm_w%mfm%mp, w%mp)
end subroutine fmmpy

subroutine fmmpy_r1(x, y)
    use fmvals, only: multi, fm
    use ibeta_fm_subroutines, only: fm_mpy_r1
    implicit none
    type(multi) :: x, y
    type(fm) :: fm_x, fm_y
    fm_x%mfm = x
    fm_y%mfm = y
    call fm_mpy_r1(fm_x, fm_y)
    call move_alloc(fm_x%mfm%mp, x%mp)
end subroutine fmmpy_r1

subroutine fmmpy_r2(x, y)
    use fmvals, only: multi, fm
    use ibeta_fm_subroutines, only: fm_mpy_r2
    implicit none
    type(multi) :: x, y
    type(fm) :: fm_x, fm_y
    fm_x%mfm = x
    fm_y%mfm = y
    call fm_mpy_r2(fm_x, fm_y)
    call move_alloc(fm_y%mfm%mp, y%mp)
end subroutine fmmpy_r2

subroutine fmdiv(x, y, w)
    use fmvals, only: multi, fm
    use ibeta_fm_subroutines, only: fm_div
    implicit none
    type(multi) :: x, y, w
    type(fm) :: fm_x, fm_y, fm_w
    fm_x%mfm = x
    fm_y%mfm = y
    call fm_div(fm_x, fm_y, fm_w)
    call move_alloc(fm_w%mfm%mp, w%mp)
end subroutine fmdiv

subroutine fmdiv_r1(x, y)
    use fmvals, only: multi, fm
    use ibeta_fm_subroutines, only: fm_div_r1
    implicit none
    type(multi) :: x, y
    type(fm) :: fm_x, fm_y
    fm_x%mfm = x
    fm_y%mfm = y
    call fm_div_r1(fm_x, fm_y)
    call move_alloc(fm_x%mfm%mp, x%mp)
end subroutine fmdiv_r1

subroutine fmdiv_r2(x, y)
    use fmvals, only: multi, fm
    use ibeta_fm_subroutines, only: fm_div_r2
    implicit none
    type(multi) :: x, y
    type(fm) :: fm_x, fm_y
    fm_x%mfm = x
    fm_y%mfm = y
    call fm_div_r2(fm_x, fm_y)
    call move_alloc(fm_y%mfm%mp, y%mp)
end subroutine fmdiv_r2

subroutine zmequ_r1(x, n1, n2)
    use fmvals, only: multi, zm
    use ibeta_fm_subroutines, only: zm_equ
    implicit none
    type(multi) :: x(2)
    integer :: n1, n2
    type(zm) :: before, after
    before%mzm = x
    call zm_equ(before, after, n1, n2)
    x = after%mzm
end subroutine zmequ_r1
