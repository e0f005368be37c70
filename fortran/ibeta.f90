! Generated from fortran/module/ by `make fortran-module`. Do not edit.
!
! The module ibeta: the incomplete beta function and its neighbours, correctly rounded.
! Compile this file with your program's options and link with -libeta. Use the module ibeta.
! The modules ibeta_mp_model and ibeta_mp_real80 add to it; the others are its parts.
! The manual is docs/fortran.md.
! SPDX-License-Identifier: MIT OR Apache-2.0

!> The flags, statuses and limits of ibeta.h.
module ibeta_constants
    implicit none
    public

    integer, parameter :: IBETA_UPPER = 1
    integer, parameter :: IBETA_LOG = 2
    integer, parameter :: IBETA_ROUND_NEAREST = 0
    integer, parameter :: IBETA_ROUND_DOWN = 4
    integer, parameter :: IBETA_ROUND_UP = 8
    integer, parameter :: IBETA_ROUND_ZERO = 12
    integer, parameter :: IBETA_OK = 0
    integer, parameter :: IBETA_WARNING_UNDERFLOW = 1
    integer, parameter :: IBETA_WARNING_DIGITS_LOST = 2
    integer, parameter :: IBETA_WARNING_UNDECIDED = 3
    integer, parameter :: IBETA_FIRST_ERROR = 10
    integer, parameter :: IBETA_ERROR_DOMAIN = 10
    integer, parameter :: IBETA_ERROR_POLE = 11
    integer, parameter :: IBETA_ERROR_OVERFLOW = 12
    integer, parameter :: IBETA_ERROR_LIMIT = 13
    integer, parameter :: IBETA_ERROR_TEXT = 14
    integer, parameter :: IBETA_ERROR_WORDS = 15
    integer, parameter :: IBETA_ERROR_FLAGS = 16
    integer, parameter :: IBETA_ERROR_NULL = 17
    integer, parameter :: IBETA_ERROR_BUFFER = 18
    integer, parameter :: IBETA_ERROR_INTERNAL = 19
    integer, parameter :: IBETA_MAX_DIGITS = 20000
    integer, parameter :: IBETA_MAX_BITS = 66500
    integer, parameter :: IBETA_MIN_WORDS = 3
    integer, parameter :: IBETA_MAX_WORDS = 5003
    integer, parameter :: IBETA_MAX_TEXT = 50000
    integer, parameter :: IBETA_MAX_EXPONENT = 20000
    integer, parameter :: IBETA_MP_INVALID = 2
    integer, parameter :: IBETA_INTEGER_ADD = 1
    integer, parameter :: IBETA_INTEGER_SUB = 2
    integer, parameter :: IBETA_INTEGER_MUL = 3
    integer, parameter :: IBETA_INTEGER_DIV = 4
    integer, parameter :: IBETA_INTEGER_MOD = 5
    integer, parameter :: IBETA_INTEGER_MODULO = 6
    integer, parameter :: IBETA_INTEGER_POW = 7
    integer, parameter :: IBETA_INTEGER_GCD = 8
    integer, parameter :: IBETA_INTEGER_FACTORIAL = 9
    integer, parameter :: IBETA_INTEGER_BINOMIAL = 10
    integer, parameter :: IBETA_MAX_INTEGER_WORDS = 524288
end module ibeta_constants

!> The calling thread's status and message, and the passing of strings and integers to C.
module ibeta_statuses
    use, intrinsic :: iso_c_binding, only: c_char, c_int, c_null_char, c_size_t
    implicit none
    private
    public :: ibeta_status, ibeta_message, last_status, get_message, report, c_set_status, decimal, to_c_int, to_c_string

    interface
        !> Declared pure for the MP type's sake. Call it only right after a subroutine, which no compiler moves.
        pure integer(c_int) function last_status() bind(c, name="ibeta_status")
            import
        end function last_status

        integer(c_int) function c_status() bind(c, name="ibeta_status_")
            import
        end function c_status

        pure subroutine c_message(text, length) bind(c, name="ibeta_message_")
            import
            character(kind=c_char), intent(out) :: text(*)
            integer(c_size_t), value :: length
        end subroutine c_message

        pure subroutine c_set_status(status, message) bind(c, name="ibeta_set_status")
            import
            integer(c_int), value :: status
            character(kind=c_char), intent(in) :: message(*)
        end subroutine c_set_status
    end interface

contains

    !> The status of this thread's last call: 0, a warning, or from IBETA_FIRST_ERROR up an error.
    integer function ibeta_status()
        ibeta_status = c_status()
    end function ibeta_status

    !> What went wrong in this thread's last call; empty when the status is 0.
    function ibeta_message() result(message)
        character(:), allocatable :: message
        call get_message(message)
    end function ibeta_message

    ! A subroutine, because gfortran keeps the length of a function's deferred-length result in static memory.
    pure subroutine get_message(message)
        character(:), allocatable, intent(out) :: message
        character(2048) :: padded
        call c_message(padded, len(padded, c_size_t))
        message = trim(padded)
    end subroutine get_message

    pure subroutine report(status, message)
        integer, intent(in) :: status
        character(*), intent(in) :: message
        call c_set_status(int(status, c_int), to_c_string(message))
    end subroutine report

    pure character(20) function decimal(n)
        integer(c_size_t), intent(in) :: n
        write (decimal, "(i0)") n
    end function decimal

    !> Absent is 0. A 64-bit value that does not fit becomes one that the library refuses, rather than wrap round.
    pure integer(c_int) function to_c_int(n)
        integer, intent(in), optional :: n
        integer, parameter :: largest = huge(0_c_int)
        to_c_int = 0
        if (present(n)) to_c_int = int(max(-largest, min(n, largest)), c_int)
    end function to_c_int

    pure function to_c_string(text) result(terminated)
        character(*), intent(in) :: text
        character(len_trim(text) + 1, c_char) :: terminated
        terminated = trim(text)//c_null_char
    end function to_c_string
end module ibeta_statuses

!> Explicit interfaces for the routines of 1983, with INTEGER arguments of 32 or of 64 bits.
!> Results are intent(inout) because an error may leave them untouched.
module ibeta_legacy
    use, intrinsic :: iso_c_binding, only: c_double, c_int32_t, c_int64_t
    implicit none
    private
    public :: ibeta1, ibeta2, ibeta3, pbeta

    interface ibeta1
        subroutine ibeta1_i32(p, q, x, n, ans) bind(c, name="ibeta1_")
            import
            real(c_double), intent(in) :: p, q, x
            integer(c_int32_t), intent(in) :: n
            real(c_double), intent(inout) :: ans
        end subroutine ibeta1_i32
    end interface ibeta1

    interface ibeta2
        subroutine ibeta2_i32(p, q, x, n, s, ans) bind(c, name="ibeta2_")
            import
            real(c_double), intent(in) :: p, q, x
            integer(c_int32_t), intent(in) :: n, s
            integer(c_int32_t), intent(inout) :: ans(*)
        end subroutine ibeta2_i32
        module procedure ibeta2_unsized_i32
    end interface ibeta2

    interface ibeta3
        subroutine ibeta3_i32(p, q, x, n, ans) bind(c, name="ibeta3_")
            import
            integer(c_int32_t), intent(in) :: p(*), q(*), x(*), n
            integer(c_int32_t), intent(inout) :: ans(*)
        end subroutine ibeta3_i32
    end interface ibeta3

    interface pbeta
        subroutine pbeta_i32(p, q, prob, ppoint, ier) bind(c, name="pbeta_")
            import
            real(c_double), intent(in) :: p, q, prob
            real(c_double), intent(inout) :: ppoint
            integer(c_int32_t), intent(out) :: ier
        end subroutine pbeta_i32
    end interface pbeta

    interface ibeta1
        subroutine ibeta1_i64(p, q, x, n, ans) bind(c, name="ibeta1_64_")
            import
            real(c_double), intent(in) :: p, q, x
            integer(c_int64_t), intent(in) :: n
            real(c_double), intent(inout) :: ans
        end subroutine ibeta1_i64
    end interface ibeta1

    interface ibeta2
        subroutine ibeta2_i64(p, q, x, n, s, ans) bind(c, name="ibeta2_64_")
            import
            real(c_double), intent(in) :: p, q, x
            integer(c_int64_t), intent(in) :: n, s
            integer(c_int64_t), intent(inout) :: ans(*)
        end subroutine ibeta2_i64
        module procedure ibeta2_unsized_i64
    end interface ibeta2

    interface ibeta3
        subroutine ibeta3_i64(p, q, x, n, ans) bind(c, name="ibeta3_64_")
            import
            integer(c_int64_t), intent(in) :: p(*), q(*), x(*), n
            integer(c_int64_t), intent(inout) :: ans(*)
        end subroutine ibeta3_i64
    end interface ibeta3

    interface pbeta
        subroutine pbeta_i64(p, q, prob, ppoint, ier) bind(c, name="pbeta_64_")
            import
            real(c_double), intent(in) :: p, q, prob
            real(c_double), intent(inout) :: ppoint
            integer(c_int64_t), intent(out) :: ier
        end subroutine pbeta_i64
    end interface pbeta

contains

    !> Writes n/4 + 3 words, or as many as ans has if that is fewer.
    subroutine ibeta2_unsized_i32(p, q, x, n, ans)
        real(c_double), intent(in) :: p, q, x
        integer(c_int32_t), intent(in) :: n
        integer(c_int32_t), intent(inout) :: ans(:)
        call ibeta2_i32(p, q, x, n, min(max(n, 0_c_int32_t)/4_c_int32_t + 3_c_int32_t, size(ans, kind=c_int32_t)), ans)
    end subroutine ibeta2_unsized_i32

    !> Writes n/4 + 3 words, or as many as ans has if that is fewer.
    subroutine ibeta2_unsized_i64(p, q, x, n, ans)
        real(c_double), intent(in) :: p, q, x
        integer(c_int64_t), intent(in) :: n
        integer(c_int64_t), intent(inout) :: ans(:)
        call ibeta2_i64(p, q, x, n, min(max(n, 0_c_int64_t)/4_c_int64_t + 3_c_int64_t, size(ans, kind=c_int64_t)), ans)
    end subroutine ibeta2_unsized_i64
end module ibeta_legacy

!> Double precision: the elemental functions, which give NaN on an error.
module ibeta_doubles
    use, intrinsic :: iso_c_binding, only: c_double, c_int
    use ibeta_statuses, only: to_c_int
    implicit none
    private

    public :: ibeta_pdf
    interface ibeta_pdf
        module procedure double_pdf
    end interface ibeta_pdf

    public :: ibeta_cdf
    interface ibeta_cdf
        module procedure double_cdf
    end interface ibeta_cdf

    public :: ibeta_quantile
    interface ibeta_quantile
        module procedure double_quantile
    end interface ibeta_quantile

    public :: ibeta_lnbeta
    interface ibeta_lnbeta
        module procedure double_lnbeta
    end interface ibeta_lnbeta

    public :: ibeta_student_pdf
    interface ibeta_student_pdf
        module procedure double_student_pdf
    end interface ibeta_student_pdf

    public :: ibeta_student_cdf
    interface ibeta_student_cdf
        module procedure double_student_cdf
    end interface ibeta_student_cdf

    public :: ibeta_student_quantile
    interface ibeta_student_quantile
        module procedure double_student_quantile
    end interface ibeta_student_quantile

    public :: ibeta_f_pdf
    interface ibeta_f_pdf
        module procedure double_f_pdf
    end interface ibeta_f_pdf

    public :: ibeta_f_cdf
    interface ibeta_f_cdf
        module procedure double_f_cdf
    end interface ibeta_f_cdf

    public :: ibeta_f_quantile
    interface ibeta_f_quantile
        module procedure double_f_quantile
    end interface ibeta_f_quantile

    public :: ibeta_binomial_pdf
    interface ibeta_binomial_pdf
        module procedure double_binomial_pdf
    end interface ibeta_binomial_pdf

    public :: ibeta_binomial_cdf
    interface ibeta_binomial_cdf
        module procedure double_binomial_cdf
    end interface ibeta_binomial_cdf

    public :: ibeta_binomial_quantile
    interface ibeta_binomial_quantile
        module procedure double_binomial_quantile
    end interface ibeta_binomial_quantile

    public :: ibeta_lnchoose
    interface ibeta_lnchoose
        module procedure double_lnchoose
    end interface ibeta_lnchoose

    public :: ibeta_negative_binomial_pdf
    interface ibeta_negative_binomial_pdf
        module procedure double_negative_binomial_pdf
    end interface ibeta_negative_binomial_pdf

    public :: ibeta_negative_binomial_cdf
    interface ibeta_negative_binomial_cdf
        module procedure double_negative_binomial_cdf
    end interface ibeta_negative_binomial_cdf

    public :: ibeta_negative_binomial_quantile
    interface ibeta_negative_binomial_quantile
        module procedure double_negative_binomial_quantile
    end interface ibeta_negative_binomial_quantile

    public :: ibeta_negative_binomial_mean_pdf
    interface ibeta_negative_binomial_mean_pdf
        module procedure double_negative_binomial_mean_pdf
    end interface ibeta_negative_binomial_mean_pdf

    public :: ibeta_negative_binomial_mean_cdf
    interface ibeta_negative_binomial_mean_cdf
        module procedure double_negative_binomial_mean_cdf
    end interface ibeta_negative_binomial_mean_cdf

    public :: ibeta_negative_binomial_mean_quantile
    interface ibeta_negative_binomial_mean_quantile
        module procedure double_negative_binomial_mean_quantile
    end interface ibeta_negative_binomial_mean_quantile

    public :: ibeta_gamma_pdf
    interface ibeta_gamma_pdf
        module procedure double_gamma_pdf
    end interface ibeta_gamma_pdf

    public :: ibeta_gamma_cdf
    interface ibeta_gamma_cdf
        module procedure double_gamma_cdf
    end interface ibeta_gamma_cdf

    public :: ibeta_gamma_quantile
    interface ibeta_gamma_quantile
        module procedure double_gamma_quantile
    end interface ibeta_gamma_quantile

    public :: ibeta_poisson_pdf
    interface ibeta_poisson_pdf
        module procedure double_poisson_pdf
    end interface ibeta_poisson_pdf

    public :: ibeta_poisson_cdf
    interface ibeta_poisson_cdf
        module procedure double_poisson_cdf
    end interface ibeta_poisson_cdf

    public :: ibeta_poisson_quantile
    interface ibeta_poisson_quantile
        module procedure double_poisson_quantile
    end interface ibeta_poisson_quantile

    public :: ibeta_chisq_pdf
    interface ibeta_chisq_pdf
        module procedure double_chisq_pdf
    end interface ibeta_chisq_pdf

    public :: ibeta_chisq_cdf
    interface ibeta_chisq_cdf
        module procedure double_chisq_cdf
    end interface ibeta_chisq_cdf

    public :: ibeta_chisq_quantile
    interface ibeta_chisq_quantile
        module procedure double_chisq_quantile
    end interface ibeta_chisq_quantile

    public :: ibeta_noncentral_beta_pdf
    interface ibeta_noncentral_beta_pdf
        module procedure double_noncentral_beta_pdf
    end interface ibeta_noncentral_beta_pdf

    public :: ibeta_noncentral_beta_cdf
    interface ibeta_noncentral_beta_cdf
        module procedure double_noncentral_beta_cdf
    end interface ibeta_noncentral_beta_cdf

    public :: ibeta_noncentral_beta_quantile
    interface ibeta_noncentral_beta_quantile
        module procedure double_noncentral_beta_quantile
    end interface ibeta_noncentral_beta_quantile

    public :: ibeta_noncentral_beta_solve_ncp
    interface ibeta_noncentral_beta_solve_ncp
        module procedure double_noncentral_beta_solve_ncp
    end interface ibeta_noncentral_beta_solve_ncp

    public :: ibeta_noncentral_f_pdf
    interface ibeta_noncentral_f_pdf
        module procedure double_noncentral_f_pdf
    end interface ibeta_noncentral_f_pdf

    public :: ibeta_noncentral_f_cdf
    interface ibeta_noncentral_f_cdf
        module procedure double_noncentral_f_cdf
    end interface ibeta_noncentral_f_cdf

    public :: ibeta_noncentral_f_quantile
    interface ibeta_noncentral_f_quantile
        module procedure double_noncentral_f_quantile
    end interface ibeta_noncentral_f_quantile

    public :: ibeta_noncentral_f_solve_ncp
    interface ibeta_noncentral_f_solve_ncp
        module procedure double_noncentral_f_solve_ncp
    end interface ibeta_noncentral_f_solve_ncp

    public :: ibeta_noncentral_student_pdf
    interface ibeta_noncentral_student_pdf
        module procedure double_noncentral_student_pdf
    end interface ibeta_noncentral_student_pdf

    public :: ibeta_noncentral_student_cdf
    interface ibeta_noncentral_student_cdf
        module procedure double_noncentral_student_cdf
    end interface ibeta_noncentral_student_cdf

    public :: ibeta_noncentral_student_quantile
    interface ibeta_noncentral_student_quantile
        module procedure double_noncentral_student_quantile
    end interface ibeta_noncentral_student_quantile

    public :: ibeta_noncentral_student_solve_ncp
    interface ibeta_noncentral_student_solve_ncp
        module procedure double_noncentral_student_solve_ncp
    end interface ibeta_noncentral_student_solve_ncp

    public :: ibeta_noncentral_chisq_pdf
    interface ibeta_noncentral_chisq_pdf
        module procedure double_noncentral_chisq_pdf
    end interface ibeta_noncentral_chisq_pdf

    public :: ibeta_noncentral_chisq_cdf
    interface ibeta_noncentral_chisq_cdf
        module procedure double_noncentral_chisq_cdf
    end interface ibeta_noncentral_chisq_cdf

    public :: ibeta_noncentral_chisq_quantile
    interface ibeta_noncentral_chisq_quantile
        module procedure double_noncentral_chisq_quantile
    end interface ibeta_noncentral_chisq_quantile

    public :: ibeta_noncentral_chisq_solve_ncp
    interface ibeta_noncentral_chisq_solve_ncp
        module procedure double_noncentral_chisq_solve_ncp
    end interface ibeta_noncentral_chisq_solve_ncp

    public :: ibeta_cdf_dp
    interface ibeta_cdf_dp
        module procedure double_cdf_dp
    end interface ibeta_cdf_dp

    public :: ibeta_cdf_dq
    interface ibeta_cdf_dq
        module procedure double_cdf_dq
    end interface ibeta_cdf_dq

    public :: ibeta_gamma_cdf_dshape
    interface ibeta_gamma_cdf_dshape
        module procedure double_gamma_cdf_dshape
    end interface ibeta_gamma_cdf_dshape

    public :: ibeta_solve_p
    interface ibeta_solve_p
        module procedure double_solve_p
    end interface ibeta_solve_p

    public :: ibeta_solve_q
    interface ibeta_solve_q
        module procedure double_solve_q
    end interface ibeta_solve_q

    interface
        pure real(c_double) function c_pdf(p, q, x, flags) bind(c, name="ibeta_pdf")
            import
            real(c_double), value :: p, q, x
            integer(c_int), value :: flags
        end function c_pdf

        pure real(c_double) function c_cdf(p, q, x, flags) bind(c, name="ibeta_cdf")
            import
            real(c_double), value :: p, q, x
            integer(c_int), value :: flags
        end function c_cdf

        pure real(c_double) function c_quantile(p, q, prob, flags) bind(c, name="ibeta_quantile")
            import
            real(c_double), value :: p, q, prob
            integer(c_int), value :: flags
        end function c_quantile

        pure real(c_double) function c_lnbeta(p, q, flags) bind(c, name="ibeta_lnbeta")
            import
            real(c_double), value :: p, q
            integer(c_int), value :: flags
        end function c_lnbeta

        pure real(c_double) function c_student_pdf(df, t, flags) bind(c, name="ibeta_student_pdf")
            import
            real(c_double), value :: df, t
            integer(c_int), value :: flags
        end function c_student_pdf

        pure real(c_double) function c_student_cdf(df, t, flags) bind(c, name="ibeta_student_cdf")
            import
            real(c_double), value :: df, t
            integer(c_int), value :: flags
        end function c_student_cdf

        pure real(c_double) function c_student_quantile(df, prob, flags) bind(c, name="ibeta_student_quantile")
            import
            real(c_double), value :: df, prob
            integer(c_int), value :: flags
        end function c_student_quantile

        pure real(c_double) function c_f_pdf(df1, df2, f, flags) bind(c, name="ibeta_f_pdf")
            import
            real(c_double), value :: df1, df2, f
            integer(c_int), value :: flags
        end function c_f_pdf

        pure real(c_double) function c_f_cdf(df1, df2, f, flags) bind(c, name="ibeta_f_cdf")
            import
            real(c_double), value :: df1, df2, f
            integer(c_int), value :: flags
        end function c_f_cdf

        pure real(c_double) function c_f_quantile(df1, df2, prob, flags) bind(c, name="ibeta_f_quantile")
            import
            real(c_double), value :: df1, df2, prob
            integer(c_int), value :: flags
        end function c_f_quantile

        pure real(c_double) function c_binomial_pdf(n, prob, k, flags) bind(c, name="ibeta_binomial_pdf")
            import
            real(c_double), value :: n, prob, k
            integer(c_int), value :: flags
        end function c_binomial_pdf

        pure real(c_double) function c_binomial_cdf(n, prob, k, flags) bind(c, name="ibeta_binomial_cdf")
            import
            real(c_double), value :: n, prob, k
            integer(c_int), value :: flags
        end function c_binomial_cdf

        pure real(c_double) function c_binomial_quantile(n, prob, level, flags) bind(c, name="ibeta_binomial_quantile")
            import
            real(c_double), value :: n, prob, level
            integer(c_int), value :: flags
        end function c_binomial_quantile

        pure real(c_double) function c_lnchoose(n, k, flags) bind(c, name="ibeta_lnchoose")
            import
            real(c_double), value :: n, k
            integer(c_int), value :: flags
        end function c_lnchoose

        pure real(c_double) function c_negative_binomial_pdf(size, prob, k, flags) bind(c,&
            & name="ibeta_negative_binomial_pdf")
            import
            real(c_double), value :: size, prob, k
            integer(c_int), value :: flags
        end function c_negative_binomial_pdf

        pure real(c_double) function c_negative_binomial_cdf(size, prob, k, flags) bind(c,&
            & name="ibeta_negative_binomial_cdf")
            import
            real(c_double), value :: size, prob, k
            integer(c_int), value :: flags
        end function c_negative_binomial_cdf

        pure real(c_double) function c_negative_binomial_quantile(size, prob, level, flags) bind(c,&
            & name="ibeta_negative_binomial_quantile")
            import
            real(c_double), value :: size, prob, level
            integer(c_int), value :: flags
        end function c_negative_binomial_quantile

        pure real(c_double) function c_negative_binomial_mean_pdf(size, mean, k, flags) bind(c,&
            & name="ibeta_negative_binomial_mean_pdf")
            import
            real(c_double), value :: size, mean, k
            integer(c_int), value :: flags
        end function c_negative_binomial_mean_pdf

        pure real(c_double) function c_negative_binomial_mean_cdf(size, mean, k, flags) bind(c,&
            & name="ibeta_negative_binomial_mean_cdf")
            import
            real(c_double), value :: size, mean, k
            integer(c_int), value :: flags
        end function c_negative_binomial_mean_cdf

        pure real(c_double) function c_negative_binomial_mean_quantile(size, mean, level, flags) bind(c,&
            & name="ibeta_negative_binomial_mean_quantile")
            import
            real(c_double), value :: size, mean, level
            integer(c_int), value :: flags
        end function c_negative_binomial_mean_quantile

        pure real(c_double) function c_gamma_pdf(shape, scale, x, flags) bind(c, name="ibeta_gamma_pdf")
            import
            real(c_double), value :: shape, scale, x
            integer(c_int), value :: flags
        end function c_gamma_pdf

        pure real(c_double) function c_gamma_cdf(shape, scale, x, flags) bind(c, name="ibeta_gamma_cdf")
            import
            real(c_double), value :: shape, scale, x
            integer(c_int), value :: flags
        end function c_gamma_cdf

        pure real(c_double) function c_gamma_quantile(shape, scale, prob, flags) bind(c, name="ibeta_gamma_quantile")
            import
            real(c_double), value :: shape, scale, prob
            integer(c_int), value :: flags
        end function c_gamma_quantile

        pure real(c_double) function c_poisson_pdf(mean, k, flags) bind(c, name="ibeta_poisson_pdf")
            import
            real(c_double), value :: mean, k
            integer(c_int), value :: flags
        end function c_poisson_pdf

        pure real(c_double) function c_poisson_cdf(mean, k, flags) bind(c, name="ibeta_poisson_cdf")
            import
            real(c_double), value :: mean, k
            integer(c_int), value :: flags
        end function c_poisson_cdf

        pure real(c_double) function c_poisson_quantile(mean, level, flags) bind(c, name="ibeta_poisson_quantile")
            import
            real(c_double), value :: mean, level
            integer(c_int), value :: flags
        end function c_poisson_quantile

        pure real(c_double) function c_chisq_pdf(df, x, flags) bind(c, name="ibeta_chisq_pdf")
            import
            real(c_double), value :: df, x
            integer(c_int), value :: flags
        end function c_chisq_pdf

        pure real(c_double) function c_chisq_cdf(df, x, flags) bind(c, name="ibeta_chisq_cdf")
            import
            real(c_double), value :: df, x
            integer(c_int), value :: flags
        end function c_chisq_cdf

        pure real(c_double) function c_chisq_quantile(df, prob, flags) bind(c, name="ibeta_chisq_quantile")
            import
            real(c_double), value :: df, prob
            integer(c_int), value :: flags
        end function c_chisq_quantile

        pure real(c_double) function c_noncentral_beta_pdf(p, q, ncp, x, flags) bind(c,&
            & name="ibeta_noncentral_beta_pdf")
            import
            real(c_double), value :: p, q, ncp, x
            integer(c_int), value :: flags
        end function c_noncentral_beta_pdf

        pure real(c_double) function c_noncentral_beta_cdf(p, q, ncp, x, flags) bind(c,&
            & name="ibeta_noncentral_beta_cdf")
            import
            real(c_double), value :: p, q, ncp, x
            integer(c_int), value :: flags
        end function c_noncentral_beta_cdf

        pure real(c_double) function c_noncentral_beta_quantile(p, q, ncp, prob, flags) bind(c,&
            & name="ibeta_noncentral_beta_quantile")
            import
            real(c_double), value :: p, q, ncp, prob
            integer(c_int), value :: flags
        end function c_noncentral_beta_quantile

        pure real(c_double) function c_noncentral_beta_solve_ncp(p, q, x, prob, flags) bind(c,&
            & name="ibeta_noncentral_beta_solve_ncp")
            import
            real(c_double), value :: p, q, x, prob
            integer(c_int), value :: flags
        end function c_noncentral_beta_solve_ncp

        pure real(c_double) function c_noncentral_f_pdf(df1, df2, ncp, f, flags) bind(c, name="ibeta_noncentral_f_pdf")
            import
            real(c_double), value :: df1, df2, ncp, f
            integer(c_int), value :: flags
        end function c_noncentral_f_pdf

        pure real(c_double) function c_noncentral_f_cdf(df1, df2, ncp, f, flags) bind(c, name="ibeta_noncentral_f_cdf")
            import
            real(c_double), value :: df1, df2, ncp, f
            integer(c_int), value :: flags
        end function c_noncentral_f_cdf

        pure real(c_double) function c_noncentral_f_quantile(df1, df2, ncp, prob, flags) bind(c,&
            & name="ibeta_noncentral_f_quantile")
            import
            real(c_double), value :: df1, df2, ncp, prob
            integer(c_int), value :: flags
        end function c_noncentral_f_quantile

        pure real(c_double) function c_noncentral_f_solve_ncp(df1, df2, f, prob, flags) bind(c,&
            & name="ibeta_noncentral_f_solve_ncp")
            import
            real(c_double), value :: df1, df2, f, prob
            integer(c_int), value :: flags
        end function c_noncentral_f_solve_ncp

        pure real(c_double) function c_noncentral_student_pdf(df, ncp, t, flags) bind(c,&
            & name="ibeta_noncentral_student_pdf")
            import
            real(c_double), value :: df, ncp, t
            integer(c_int), value :: flags
        end function c_noncentral_student_pdf

        pure real(c_double) function c_noncentral_student_cdf(df, ncp, t, flags) bind(c,&
            & name="ibeta_noncentral_student_cdf")
            import
            real(c_double), value :: df, ncp, t
            integer(c_int), value :: flags
        end function c_noncentral_student_cdf

        pure real(c_double) function c_noncentral_student_quantile(df, ncp, prob, flags) bind(c,&
            & name="ibeta_noncentral_student_quantile")
            import
            real(c_double), value :: df, ncp, prob
            integer(c_int), value :: flags
        end function c_noncentral_student_quantile

        pure real(c_double) function c_noncentral_student_solve_ncp(df, t, prob, flags) bind(c,&
            & name="ibeta_noncentral_student_solve_ncp")
            import
            real(c_double), value :: df, t, prob
            integer(c_int), value :: flags
        end function c_noncentral_student_solve_ncp

        pure real(c_double) function c_noncentral_chisq_pdf(df, ncp, x, flags) bind(c,&
            & name="ibeta_noncentral_chisq_pdf")
            import
            real(c_double), value :: df, ncp, x
            integer(c_int), value :: flags
        end function c_noncentral_chisq_pdf

        pure real(c_double) function c_noncentral_chisq_cdf(df, ncp, x, flags) bind(c,&
            & name="ibeta_noncentral_chisq_cdf")
            import
            real(c_double), value :: df, ncp, x
            integer(c_int), value :: flags
        end function c_noncentral_chisq_cdf

        pure real(c_double) function c_noncentral_chisq_quantile(df, ncp, prob, flags) bind(c,&
            & name="ibeta_noncentral_chisq_quantile")
            import
            real(c_double), value :: df, ncp, prob
            integer(c_int), value :: flags
        end function c_noncentral_chisq_quantile

        pure real(c_double) function c_noncentral_chisq_solve_ncp(df, x, prob, flags) bind(c,&
            & name="ibeta_noncentral_chisq_solve_ncp")
            import
            real(c_double), value :: df, x, prob
            integer(c_int), value :: flags
        end function c_noncentral_chisq_solve_ncp

        pure real(c_double) function c_cdf_dp(p, q, x, flags) bind(c, name="ibeta_cdf_dp")
            import
            real(c_double), value :: p, q, x
            integer(c_int), value :: flags
        end function c_cdf_dp

        pure real(c_double) function c_cdf_dq(p, q, x, flags) bind(c, name="ibeta_cdf_dq")
            import
            real(c_double), value :: p, q, x
            integer(c_int), value :: flags
        end function c_cdf_dq

        pure real(c_double) function c_gamma_cdf_dshape(shape, scale, x, flags) bind(c, name="ibeta_gamma_cdf_dshape")
            import
            real(c_double), value :: shape, scale, x
            integer(c_int), value :: flags
        end function c_gamma_cdf_dshape

        pure real(c_double) function c_solve_p(q, x, prob, flags) bind(c, name="ibeta_solve_p")
            import
            real(c_double), value :: q, x, prob
            integer(c_int), value :: flags
        end function c_solve_p

        pure real(c_double) function c_solve_q(p, x, prob, flags) bind(c, name="ibeta_solve_q")
            import
            real(c_double), value :: p, x, prob
            integer(c_int), value :: flags
        end function c_solve_q

    end interface

contains

    elemental real(c_double) function double_pdf(p, q, x, flags)
        real(c_double), intent(in) :: p, q, x
        integer, intent(in), optional :: flags
        double_pdf = c_pdf(p, q, x, to_c_int(flags))
    end function double_pdf

    elemental real(c_double) function double_cdf(p, q, x, flags)
        real(c_double), intent(in) :: p, q, x
        integer, intent(in), optional :: flags
        double_cdf = c_cdf(p, q, x, to_c_int(flags))
    end function double_cdf

    elemental real(c_double) function double_quantile(p, q, prob, flags)
        real(c_double), intent(in) :: p, q, prob
        integer, intent(in), optional :: flags
        double_quantile = c_quantile(p, q, prob, to_c_int(flags))
    end function double_quantile

    elemental real(c_double) function double_lnbeta(p, q, flags)
        real(c_double), intent(in) :: p, q
        integer, intent(in), optional :: flags
        double_lnbeta = c_lnbeta(p, q, to_c_int(flags))
    end function double_lnbeta

    elemental real(c_double) function double_student_pdf(df, t, flags)
        real(c_double), intent(in) :: df, t
        integer, intent(in), optional :: flags
        double_student_pdf = c_student_pdf(df, t, to_c_int(flags))
    end function double_student_pdf

    elemental real(c_double) function double_student_cdf(df, t, flags)
        real(c_double), intent(in) :: df, t
        integer, intent(in), optional :: flags
        double_student_cdf = c_student_cdf(df, t, to_c_int(flags))
    end function double_student_cdf

    elemental real(c_double) function double_student_quantile(df, prob, flags)
        real(c_double), intent(in) :: df, prob
        integer, intent(in), optional :: flags
        double_student_quantile = c_student_quantile(df, prob, to_c_int(flags))
    end function double_student_quantile

    elemental real(c_double) function double_f_pdf(df1, df2, f, flags)
        real(c_double), intent(in) :: df1, df2, f
        integer, intent(in), optional :: flags
        double_f_pdf = c_f_pdf(df1, df2, f, to_c_int(flags))
    end function double_f_pdf

    elemental real(c_double) function double_f_cdf(df1, df2, f, flags)
        real(c_double), intent(in) :: df1, df2, f
        integer, intent(in), optional :: flags
        double_f_cdf = c_f_cdf(df1, df2, f, to_c_int(flags))
    end function double_f_cdf

    elemental real(c_double) function double_f_quantile(df1, df2, prob, flags)
        real(c_double), intent(in) :: df1, df2, prob
        integer, intent(in), optional :: flags
        double_f_quantile = c_f_quantile(df1, df2, prob, to_c_int(flags))
    end function double_f_quantile

    elemental real(c_double) function double_binomial_pdf(n, prob, k, flags)
        real(c_double), intent(in) :: n, prob, k
        integer, intent(in), optional :: flags
        double_binomial_pdf = c_binomial_pdf(n, prob, k, to_c_int(flags))
    end function double_binomial_pdf

    elemental real(c_double) function double_binomial_cdf(n, prob, k, flags)
        real(c_double), intent(in) :: n, prob, k
        integer, intent(in), optional :: flags
        double_binomial_cdf = c_binomial_cdf(n, prob, k, to_c_int(flags))
    end function double_binomial_cdf

    elemental real(c_double) function double_binomial_quantile(n, prob, level, flags)
        real(c_double), intent(in) :: n, prob, level
        integer, intent(in), optional :: flags
        double_binomial_quantile = c_binomial_quantile(n, prob, level, to_c_int(flags))
    end function double_binomial_quantile

    elemental real(c_double) function double_lnchoose(n, k, flags)
        real(c_double), intent(in) :: n, k
        integer, intent(in), optional :: flags
        double_lnchoose = c_lnchoose(n, k, to_c_int(flags))
    end function double_lnchoose

    elemental real(c_double) function double_negative_binomial_pdf(size, prob, k, flags)
        real(c_double), intent(in) :: size, prob, k
        integer, intent(in), optional :: flags
        double_negative_binomial_pdf = c_negative_binomial_pdf(size, prob, k, to_c_int(flags))
    end function double_negative_binomial_pdf

    elemental real(c_double) function double_negative_binomial_cdf(size, prob, k, flags)
        real(c_double), intent(in) :: size, prob, k
        integer, intent(in), optional :: flags
        double_negative_binomial_cdf = c_negative_binomial_cdf(size, prob, k, to_c_int(flags))
    end function double_negative_binomial_cdf

    elemental real(c_double) function double_negative_binomial_quantile(size, prob, level, flags)
        real(c_double), intent(in) :: size, prob, level
        integer, intent(in), optional :: flags
        double_negative_binomial_quantile = c_negative_binomial_quantile(size, prob, level, to_c_int(flags))
    end function double_negative_binomial_quantile

    elemental real(c_double) function double_negative_binomial_mean_pdf(size, mean, k, flags)
        real(c_double), intent(in) :: size, mean, k
        integer, intent(in), optional :: flags
        double_negative_binomial_mean_pdf = c_negative_binomial_mean_pdf(size, mean, k, to_c_int(flags))
    end function double_negative_binomial_mean_pdf

    elemental real(c_double) function double_negative_binomial_mean_cdf(size, mean, k, flags)
        real(c_double), intent(in) :: size, mean, k
        integer, intent(in), optional :: flags
        double_negative_binomial_mean_cdf = c_negative_binomial_mean_cdf(size, mean, k, to_c_int(flags))
    end function double_negative_binomial_mean_cdf

    elemental real(c_double) function double_negative_binomial_mean_quantile(size, mean, level, flags)
        real(c_double), intent(in) :: size, mean, level
        integer, intent(in), optional :: flags
        double_negative_binomial_mean_quantile = c_negative_binomial_mean_quantile(size, mean, level, to_c_int(flags))
    end function double_negative_binomial_mean_quantile

    elemental real(c_double) function double_gamma_pdf(shape, scale, x, flags)
        real(c_double), intent(in) :: shape, scale, x
        integer, intent(in), optional :: flags
        double_gamma_pdf = c_gamma_pdf(shape, scale, x, to_c_int(flags))
    end function double_gamma_pdf

    elemental real(c_double) function double_gamma_cdf(shape, scale, x, flags)
        real(c_double), intent(in) :: shape, scale, x
        integer, intent(in), optional :: flags
        double_gamma_cdf = c_gamma_cdf(shape, scale, x, to_c_int(flags))
    end function double_gamma_cdf

    elemental real(c_double) function double_gamma_quantile(shape, scale, prob, flags)
        real(c_double), intent(in) :: shape, scale, prob
        integer, intent(in), optional :: flags
        double_gamma_quantile = c_gamma_quantile(shape, scale, prob, to_c_int(flags))
    end function double_gamma_quantile

    elemental real(c_double) function double_poisson_pdf(mean, k, flags)
        real(c_double), intent(in) :: mean, k
        integer, intent(in), optional :: flags
        double_poisson_pdf = c_poisson_pdf(mean, k, to_c_int(flags))
    end function double_poisson_pdf

    elemental real(c_double) function double_poisson_cdf(mean, k, flags)
        real(c_double), intent(in) :: mean, k
        integer, intent(in), optional :: flags
        double_poisson_cdf = c_poisson_cdf(mean, k, to_c_int(flags))
    end function double_poisson_cdf

    elemental real(c_double) function double_poisson_quantile(mean, level, flags)
        real(c_double), intent(in) :: mean, level
        integer, intent(in), optional :: flags
        double_poisson_quantile = c_poisson_quantile(mean, level, to_c_int(flags))
    end function double_poisson_quantile

    elemental real(c_double) function double_chisq_pdf(df, x, flags)
        real(c_double), intent(in) :: df, x
        integer, intent(in), optional :: flags
        double_chisq_pdf = c_chisq_pdf(df, x, to_c_int(flags))
    end function double_chisq_pdf

    elemental real(c_double) function double_chisq_cdf(df, x, flags)
        real(c_double), intent(in) :: df, x
        integer, intent(in), optional :: flags
        double_chisq_cdf = c_chisq_cdf(df, x, to_c_int(flags))
    end function double_chisq_cdf

    elemental real(c_double) function double_chisq_quantile(df, prob, flags)
        real(c_double), intent(in) :: df, prob
        integer, intent(in), optional :: flags
        double_chisq_quantile = c_chisq_quantile(df, prob, to_c_int(flags))
    end function double_chisq_quantile

    elemental real(c_double) function double_noncentral_beta_pdf(p, q, ncp, x, flags)
        real(c_double), intent(in) :: p, q, ncp, x
        integer, intent(in), optional :: flags
        double_noncentral_beta_pdf = c_noncentral_beta_pdf(p, q, ncp, x, to_c_int(flags))
    end function double_noncentral_beta_pdf

    elemental real(c_double) function double_noncentral_beta_cdf(p, q, ncp, x, flags)
        real(c_double), intent(in) :: p, q, ncp, x
        integer, intent(in), optional :: flags
        double_noncentral_beta_cdf = c_noncentral_beta_cdf(p, q, ncp, x, to_c_int(flags))
    end function double_noncentral_beta_cdf

    elemental real(c_double) function double_noncentral_beta_quantile(p, q, ncp, prob, flags)
        real(c_double), intent(in) :: p, q, ncp, prob
        integer, intent(in), optional :: flags
        double_noncentral_beta_quantile = c_noncentral_beta_quantile(p, q, ncp, prob, to_c_int(flags))
    end function double_noncentral_beta_quantile

    elemental real(c_double) function double_noncentral_beta_solve_ncp(p, q, x, prob, flags)
        real(c_double), intent(in) :: p, q, x, prob
        integer, intent(in), optional :: flags
        double_noncentral_beta_solve_ncp = c_noncentral_beta_solve_ncp(p, q, x, prob, to_c_int(flags))
    end function double_noncentral_beta_solve_ncp

    elemental real(c_double) function double_noncentral_f_pdf(df1, df2, ncp, f, flags)
        real(c_double), intent(in) :: df1, df2, ncp, f
        integer, intent(in), optional :: flags
        double_noncentral_f_pdf = c_noncentral_f_pdf(df1, df2, ncp, f, to_c_int(flags))
    end function double_noncentral_f_pdf

    elemental real(c_double) function double_noncentral_f_cdf(df1, df2, ncp, f, flags)
        real(c_double), intent(in) :: df1, df2, ncp, f
        integer, intent(in), optional :: flags
        double_noncentral_f_cdf = c_noncentral_f_cdf(df1, df2, ncp, f, to_c_int(flags))
    end function double_noncentral_f_cdf

    elemental real(c_double) function double_noncentral_f_quantile(df1, df2, ncp, prob, flags)
        real(c_double), intent(in) :: df1, df2, ncp, prob
        integer, intent(in), optional :: flags
        double_noncentral_f_quantile = c_noncentral_f_quantile(df1, df2, ncp, prob, to_c_int(flags))
    end function double_noncentral_f_quantile

    elemental real(c_double) function double_noncentral_f_solve_ncp(df1, df2, f, prob, flags)
        real(c_double), intent(in) :: df1, df2, f, prob
        integer, intent(in), optional :: flags
        double_noncentral_f_solve_ncp = c_noncentral_f_solve_ncp(df1, df2, f, prob, to_c_int(flags))
    end function double_noncentral_f_solve_ncp

    elemental real(c_double) function double_noncentral_student_pdf(df, ncp, t, flags)
        real(c_double), intent(in) :: df, ncp, t
        integer, intent(in), optional :: flags
        double_noncentral_student_pdf = c_noncentral_student_pdf(df, ncp, t, to_c_int(flags))
    end function double_noncentral_student_pdf

    elemental real(c_double) function double_noncentral_student_cdf(df, ncp, t, flags)
        real(c_double), intent(in) :: df, ncp, t
        integer, intent(in), optional :: flags
        double_noncentral_student_cdf = c_noncentral_student_cdf(df, ncp, t, to_c_int(flags))
    end function double_noncentral_student_cdf

    elemental real(c_double) function double_noncentral_student_quantile(df, ncp, prob, flags)
        real(c_double), intent(in) :: df, ncp, prob
        integer, intent(in), optional :: flags
        double_noncentral_student_quantile = c_noncentral_student_quantile(df, ncp, prob, to_c_int(flags))
    end function double_noncentral_student_quantile

    elemental real(c_double) function double_noncentral_student_solve_ncp(df, t, prob, flags)
        real(c_double), intent(in) :: df, t, prob
        integer, intent(in), optional :: flags
        double_noncentral_student_solve_ncp = c_noncentral_student_solve_ncp(df, t, prob, to_c_int(flags))
    end function double_noncentral_student_solve_ncp

    elemental real(c_double) function double_noncentral_chisq_pdf(df, ncp, x, flags)
        real(c_double), intent(in) :: df, ncp, x
        integer, intent(in), optional :: flags
        double_noncentral_chisq_pdf = c_noncentral_chisq_pdf(df, ncp, x, to_c_int(flags))
    end function double_noncentral_chisq_pdf

    elemental real(c_double) function double_noncentral_chisq_cdf(df, ncp, x, flags)
        real(c_double), intent(in) :: df, ncp, x
        integer, intent(in), optional :: flags
        double_noncentral_chisq_cdf = c_noncentral_chisq_cdf(df, ncp, x, to_c_int(flags))
    end function double_noncentral_chisq_cdf

    elemental real(c_double) function double_noncentral_chisq_quantile(df, ncp, prob, flags)
        real(c_double), intent(in) :: df, ncp, prob
        integer, intent(in), optional :: flags
        double_noncentral_chisq_quantile = c_noncentral_chisq_quantile(df, ncp, prob, to_c_int(flags))
    end function double_noncentral_chisq_quantile

    elemental real(c_double) function double_noncentral_chisq_solve_ncp(df, x, prob, flags)
        real(c_double), intent(in) :: df, x, prob
        integer, intent(in), optional :: flags
        double_noncentral_chisq_solve_ncp = c_noncentral_chisq_solve_ncp(df, x, prob, to_c_int(flags))
    end function double_noncentral_chisq_solve_ncp

    elemental real(c_double) function double_cdf_dp(p, q, x, flags)
        real(c_double), intent(in) :: p, q, x
        integer, intent(in), optional :: flags
        double_cdf_dp = c_cdf_dp(p, q, x, to_c_int(flags))
    end function double_cdf_dp

    elemental real(c_double) function double_cdf_dq(p, q, x, flags)
        real(c_double), intent(in) :: p, q, x
        integer, intent(in), optional :: flags
        double_cdf_dq = c_cdf_dq(p, q, x, to_c_int(flags))
    end function double_cdf_dq

    elemental real(c_double) function double_gamma_cdf_dshape(shape, scale, x, flags)
        real(c_double), intent(in) :: shape, scale, x
        integer, intent(in), optional :: flags
        double_gamma_cdf_dshape = c_gamma_cdf_dshape(shape, scale, x, to_c_int(flags))
    end function double_gamma_cdf_dshape

    elemental real(c_double) function double_solve_p(q, x, prob, flags)
        real(c_double), intent(in) :: q, x, prob
        integer, intent(in), optional :: flags
        double_solve_p = c_solve_p(q, x, prob, to_c_int(flags))
    end function double_solve_p

    elemental real(c_double) function double_solve_q(p, x, prob, flags)
        real(c_double), intent(in) :: p, x, prob
        integer, intent(in), optional :: flags
        double_solve_q = c_solve_q(p, x, prob, to_c_int(flags))
    end function double_solve_q
end module ibeta_doubles

!> The array calls, which run on the vector kernels.
module ibeta_arrays
    use, intrinsic :: iso_c_binding, only: c_double, c_int, c_ptrdiff_t, c_size_t
    use ibeta_constants, only: IBETA_ERROR_BUFFER
    use ibeta_statuses, only: decimal, report, to_c_int
    implicit none
    private

    abstract interface
        integer(c_int) function function_of_2(n, a, a_step, b, b_step, flags, out) bind(c)
            import
            integer(c_size_t), value :: n
            real(c_double), intent(in) :: a(*), b(*)
            integer(c_ptrdiff_t), value :: a_step, b_step
            integer(c_int), value :: flags
            real(c_double), intent(inout) :: out(*)
        end function function_of_2

        integer(c_int) function function_of_3(n, a, a_step, b, b_step, c, c_step, flags, out) bind(c)
            import
            integer(c_size_t), value :: n
            real(c_double), intent(in) :: a(*), b(*), c(*)
            integer(c_ptrdiff_t), value :: a_step, b_step, c_step
            integer(c_int), value :: flags
            real(c_double), intent(inout) :: out(*)
        end function function_of_3

        integer(c_int) function function_of_4(n, a, a_step, b, b_step, c, c_step, d, d_step, flags, out) bind(c)
            import
            integer(c_size_t), value :: n
            real(c_double), intent(in) :: a(*), b(*), c(*), d(*)
            integer(c_ptrdiff_t), value :: a_step, b_step, c_step, d_step
            integer(c_int), value :: flags
            real(c_double), intent(inout) :: out(*)
        end function function_of_4

    end interface

    public :: ibeta_pdf_array
    interface ibeta_pdf_array
        module procedure pdf_001
        module procedure pdf_010
        module procedure pdf_011
        module procedure pdf_100
        module procedure pdf_101
        module procedure pdf_110
        module procedure pdf_111
    end interface ibeta_pdf_array
    procedure(function_of_3), bind(c, name="ibeta_pdf_array") :: c_pdf

    public :: ibeta_cdf_array
    interface ibeta_cdf_array
        module procedure cdf_001
        module procedure cdf_010
        module procedure cdf_011
        module procedure cdf_100
        module procedure cdf_101
        module procedure cdf_110
        module procedure cdf_111
    end interface ibeta_cdf_array
    procedure(function_of_3), bind(c, name="ibeta_cdf_array") :: c_cdf

    public :: ibeta_quantile_array
    interface ibeta_quantile_array
        module procedure quantile_001
        module procedure quantile_010
        module procedure quantile_011
        module procedure quantile_100
        module procedure quantile_101
        module procedure quantile_110
        module procedure quantile_111
    end interface ibeta_quantile_array
    procedure(function_of_3), bind(c, name="ibeta_quantile_array") :: c_quantile

    public :: ibeta_lnbeta_array
    interface ibeta_lnbeta_array
        module procedure lnbeta_01
        module procedure lnbeta_10
        module procedure lnbeta_11
    end interface ibeta_lnbeta_array
    procedure(function_of_2), bind(c, name="ibeta_lnbeta_array") :: c_lnbeta

    public :: ibeta_student_pdf_array
    interface ibeta_student_pdf_array
        module procedure student_pdf_01
        module procedure student_pdf_10
        module procedure student_pdf_11
    end interface ibeta_student_pdf_array
    procedure(function_of_2), bind(c, name="ibeta_student_pdf_array") :: c_student_pdf

    public :: ibeta_student_cdf_array
    interface ibeta_student_cdf_array
        module procedure student_cdf_01
        module procedure student_cdf_10
        module procedure student_cdf_11
    end interface ibeta_student_cdf_array
    procedure(function_of_2), bind(c, name="ibeta_student_cdf_array") :: c_student_cdf

    public :: ibeta_student_quantile_array
    interface ibeta_student_quantile_array
        module procedure student_quantile_01
        module procedure student_quantile_10
        module procedure student_quantile_11
    end interface ibeta_student_quantile_array
    procedure(function_of_2), bind(c, name="ibeta_student_quantile_array") :: c_student_quantile

    public :: ibeta_f_pdf_array
    interface ibeta_f_pdf_array
        module procedure f_pdf_001
        module procedure f_pdf_010
        module procedure f_pdf_011
        module procedure f_pdf_100
        module procedure f_pdf_101
        module procedure f_pdf_110
        module procedure f_pdf_111
    end interface ibeta_f_pdf_array
    procedure(function_of_3), bind(c, name="ibeta_f_pdf_array") :: c_f_pdf

    public :: ibeta_f_cdf_array
    interface ibeta_f_cdf_array
        module procedure f_cdf_001
        module procedure f_cdf_010
        module procedure f_cdf_011
        module procedure f_cdf_100
        module procedure f_cdf_101
        module procedure f_cdf_110
        module procedure f_cdf_111
    end interface ibeta_f_cdf_array
    procedure(function_of_3), bind(c, name="ibeta_f_cdf_array") :: c_f_cdf

    public :: ibeta_f_quantile_array
    interface ibeta_f_quantile_array
        module procedure f_quantile_001
        module procedure f_quantile_010
        module procedure f_quantile_011
        module procedure f_quantile_100
        module procedure f_quantile_101
        module procedure f_quantile_110
        module procedure f_quantile_111
    end interface ibeta_f_quantile_array
    procedure(function_of_3), bind(c, name="ibeta_f_quantile_array") :: c_f_quantile

    public :: ibeta_binomial_pdf_array
    interface ibeta_binomial_pdf_array
        module procedure binomial_pdf_001
        module procedure binomial_pdf_010
        module procedure binomial_pdf_011
        module procedure binomial_pdf_100
        module procedure binomial_pdf_101
        module procedure binomial_pdf_110
        module procedure binomial_pdf_111
    end interface ibeta_binomial_pdf_array
    procedure(function_of_3), bind(c, name="ibeta_binomial_pdf_array") :: c_binomial_pdf

    public :: ibeta_binomial_cdf_array
    interface ibeta_binomial_cdf_array
        module procedure binomial_cdf_001
        module procedure binomial_cdf_010
        module procedure binomial_cdf_011
        module procedure binomial_cdf_100
        module procedure binomial_cdf_101
        module procedure binomial_cdf_110
        module procedure binomial_cdf_111
    end interface ibeta_binomial_cdf_array
    procedure(function_of_3), bind(c, name="ibeta_binomial_cdf_array") :: c_binomial_cdf

    public :: ibeta_binomial_quantile_array
    interface ibeta_binomial_quantile_array
        module procedure binomial_quantile_001
        module procedure binomial_quantile_010
        module procedure binomial_quantile_011
        module procedure binomial_quantile_100
        module procedure binomial_quantile_101
        module procedure binomial_quantile_110
        module procedure binomial_quantile_111
    end interface ibeta_binomial_quantile_array
    procedure(function_of_3), bind(c, name="ibeta_binomial_quantile_array") :: c_binomial_quantile

    public :: ibeta_lnchoose_array
    interface ibeta_lnchoose_array
        module procedure lnchoose_01
        module procedure lnchoose_10
        module procedure lnchoose_11
    end interface ibeta_lnchoose_array
    procedure(function_of_2), bind(c, name="ibeta_lnchoose_array") :: c_lnchoose

    public :: ibeta_negative_binomial_pdf_array
    interface ibeta_negative_binomial_pdf_array
        module procedure negative_binomial_pdf_001
        module procedure negative_binomial_pdf_010
        module procedure negative_binomial_pdf_011
        module procedure negative_binomial_pdf_100
        module procedure negative_binomial_pdf_101
        module procedure negative_binomial_pdf_110
        module procedure negative_binomial_pdf_111
    end interface ibeta_negative_binomial_pdf_array
    procedure(function_of_3), bind(c, name="ibeta_negative_binomial_pdf_array") :: c_negative_binomial_pdf

    public :: ibeta_negative_binomial_cdf_array
    interface ibeta_negative_binomial_cdf_array
        module procedure negative_binomial_cdf_001
        module procedure negative_binomial_cdf_010
        module procedure negative_binomial_cdf_011
        module procedure negative_binomial_cdf_100
        module procedure negative_binomial_cdf_101
        module procedure negative_binomial_cdf_110
        module procedure negative_binomial_cdf_111
    end interface ibeta_negative_binomial_cdf_array
    procedure(function_of_3), bind(c, name="ibeta_negative_binomial_cdf_array") :: c_negative_binomial_cdf

    public :: ibeta_negative_binomial_quantile_array
    interface ibeta_negative_binomial_quantile_array
        module procedure negative_binomial_quantile_001
        module procedure negative_binomial_quantile_010
        module procedure negative_binomial_quantile_011
        module procedure negative_binomial_quantile_100
        module procedure negative_binomial_quantile_101
        module procedure negative_binomial_quantile_110
        module procedure negative_binomial_quantile_111
    end interface ibeta_negative_binomial_quantile_array
    procedure(function_of_3), bind(c, name="ibeta_negative_binomial_quantile_array") :: c_negative_binomial_quantile

    public :: ibeta_negative_binomial_mean_pdf_array
    interface ibeta_negative_binomial_mean_pdf_array
        module procedure negative_binomial_mean_pdf_001
        module procedure negative_binomial_mean_pdf_010
        module procedure negative_binomial_mean_pdf_011
        module procedure negative_binomial_mean_pdf_100
        module procedure negative_binomial_mean_pdf_101
        module procedure negative_binomial_mean_pdf_110
        module procedure negative_binomial_mean_pdf_111
    end interface ibeta_negative_binomial_mean_pdf_array
    procedure(function_of_3), bind(c, name="ibeta_negative_binomial_mean_pdf_array") :: c_negative_binomial_mean_pdf

    public :: ibeta_negative_binomial_mean_cdf_array
    interface ibeta_negative_binomial_mean_cdf_array
        module procedure negative_binomial_mean_cdf_001
        module procedure negative_binomial_mean_cdf_010
        module procedure negative_binomial_mean_cdf_011
        module procedure negative_binomial_mean_cdf_100
        module procedure negative_binomial_mean_cdf_101
        module procedure negative_binomial_mean_cdf_110
        module procedure negative_binomial_mean_cdf_111
    end interface ibeta_negative_binomial_mean_cdf_array
    procedure(function_of_3), bind(c, name="ibeta_negative_binomial_mean_cdf_array") :: c_negative_binomial_mean_cdf

    public :: ibeta_negative_binomial_mean_quantile_array
    interface ibeta_negative_binomial_mean_quantile_array
        module procedure negative_binomial_mean_quantile_001
        module procedure negative_binomial_mean_quantile_010
        module procedure negative_binomial_mean_quantile_011
        module procedure negative_binomial_mean_quantile_100
        module procedure negative_binomial_mean_quantile_101
        module procedure negative_binomial_mean_quantile_110
        module procedure negative_binomial_mean_quantile_111
    end interface ibeta_negative_binomial_mean_quantile_array
    procedure(function_of_3), bind(c, name="ibeta_negative_binomial_mean_quantile_array") ::&
        & c_negative_binomial_mean_quantile

    public :: ibeta_gamma_pdf_array
    interface ibeta_gamma_pdf_array
        module procedure gamma_pdf_001
        module procedure gamma_pdf_010
        module procedure gamma_pdf_011
        module procedure gamma_pdf_100
        module procedure gamma_pdf_101
        module procedure gamma_pdf_110
        module procedure gamma_pdf_111
    end interface ibeta_gamma_pdf_array
    procedure(function_of_3), bind(c, name="ibeta_gamma_pdf_array") :: c_gamma_pdf

    public :: ibeta_gamma_cdf_array
    interface ibeta_gamma_cdf_array
        module procedure gamma_cdf_001
        module procedure gamma_cdf_010
        module procedure gamma_cdf_011
        module procedure gamma_cdf_100
        module procedure gamma_cdf_101
        module procedure gamma_cdf_110
        module procedure gamma_cdf_111
    end interface ibeta_gamma_cdf_array
    procedure(function_of_3), bind(c, name="ibeta_gamma_cdf_array") :: c_gamma_cdf

    public :: ibeta_gamma_quantile_array
    interface ibeta_gamma_quantile_array
        module procedure gamma_quantile_001
        module procedure gamma_quantile_010
        module procedure gamma_quantile_011
        module procedure gamma_quantile_100
        module procedure gamma_quantile_101
        module procedure gamma_quantile_110
        module procedure gamma_quantile_111
    end interface ibeta_gamma_quantile_array
    procedure(function_of_3), bind(c, name="ibeta_gamma_quantile_array") :: c_gamma_quantile

    public :: ibeta_poisson_pdf_array
    interface ibeta_poisson_pdf_array
        module procedure poisson_pdf_01
        module procedure poisson_pdf_10
        module procedure poisson_pdf_11
    end interface ibeta_poisson_pdf_array
    procedure(function_of_2), bind(c, name="ibeta_poisson_pdf_array") :: c_poisson_pdf

    public :: ibeta_poisson_cdf_array
    interface ibeta_poisson_cdf_array
        module procedure poisson_cdf_01
        module procedure poisson_cdf_10
        module procedure poisson_cdf_11
    end interface ibeta_poisson_cdf_array
    procedure(function_of_2), bind(c, name="ibeta_poisson_cdf_array") :: c_poisson_cdf

    public :: ibeta_poisson_quantile_array
    interface ibeta_poisson_quantile_array
        module procedure poisson_quantile_01
        module procedure poisson_quantile_10
        module procedure poisson_quantile_11
    end interface ibeta_poisson_quantile_array
    procedure(function_of_2), bind(c, name="ibeta_poisson_quantile_array") :: c_poisson_quantile

    public :: ibeta_chisq_pdf_array
    interface ibeta_chisq_pdf_array
        module procedure chisq_pdf_01
        module procedure chisq_pdf_10
        module procedure chisq_pdf_11
    end interface ibeta_chisq_pdf_array
    procedure(function_of_2), bind(c, name="ibeta_chisq_pdf_array") :: c_chisq_pdf

    public :: ibeta_chisq_cdf_array
    interface ibeta_chisq_cdf_array
        module procedure chisq_cdf_01
        module procedure chisq_cdf_10
        module procedure chisq_cdf_11
    end interface ibeta_chisq_cdf_array
    procedure(function_of_2), bind(c, name="ibeta_chisq_cdf_array") :: c_chisq_cdf

    public :: ibeta_chisq_quantile_array
    interface ibeta_chisq_quantile_array
        module procedure chisq_quantile_01
        module procedure chisq_quantile_10
        module procedure chisq_quantile_11
    end interface ibeta_chisq_quantile_array
    procedure(function_of_2), bind(c, name="ibeta_chisq_quantile_array") :: c_chisq_quantile

    public :: ibeta_noncentral_beta_pdf_array
    interface ibeta_noncentral_beta_pdf_array
        module procedure noncentral_beta_pdf_0001
        module procedure noncentral_beta_pdf_0010
        module procedure noncentral_beta_pdf_0011
        module procedure noncentral_beta_pdf_0100
        module procedure noncentral_beta_pdf_0101
        module procedure noncentral_beta_pdf_0110
        module procedure noncentral_beta_pdf_0111
        module procedure noncentral_beta_pdf_1000
        module procedure noncentral_beta_pdf_1001
        module procedure noncentral_beta_pdf_1010
        module procedure noncentral_beta_pdf_1011
        module procedure noncentral_beta_pdf_1100
        module procedure noncentral_beta_pdf_1101
        module procedure noncentral_beta_pdf_1110
        module procedure noncentral_beta_pdf_1111
    end interface ibeta_noncentral_beta_pdf_array
    procedure(function_of_4), bind(c, name="ibeta_noncentral_beta_pdf_array") :: c_noncentral_beta_pdf

    public :: ibeta_noncentral_beta_cdf_array
    interface ibeta_noncentral_beta_cdf_array
        module procedure noncentral_beta_cdf_0001
        module procedure noncentral_beta_cdf_0010
        module procedure noncentral_beta_cdf_0011
        module procedure noncentral_beta_cdf_0100
        module procedure noncentral_beta_cdf_0101
        module procedure noncentral_beta_cdf_0110
        module procedure noncentral_beta_cdf_0111
        module procedure noncentral_beta_cdf_1000
        module procedure noncentral_beta_cdf_1001
        module procedure noncentral_beta_cdf_1010
        module procedure noncentral_beta_cdf_1011
        module procedure noncentral_beta_cdf_1100
        module procedure noncentral_beta_cdf_1101
        module procedure noncentral_beta_cdf_1110
        module procedure noncentral_beta_cdf_1111
    end interface ibeta_noncentral_beta_cdf_array
    procedure(function_of_4), bind(c, name="ibeta_noncentral_beta_cdf_array") :: c_noncentral_beta_cdf

    public :: ibeta_noncentral_beta_quantile_array
    interface ibeta_noncentral_beta_quantile_array
        module procedure noncentral_beta_quantile_0001
        module procedure noncentral_beta_quantile_0010
        module procedure noncentral_beta_quantile_0011
        module procedure noncentral_beta_quantile_0100
        module procedure noncentral_beta_quantile_0101
        module procedure noncentral_beta_quantile_0110
        module procedure noncentral_beta_quantile_0111
        module procedure noncentral_beta_quantile_1000
        module procedure noncentral_beta_quantile_1001
        module procedure noncentral_beta_quantile_1010
        module procedure noncentral_beta_quantile_1011
        module procedure noncentral_beta_quantile_1100
        module procedure noncentral_beta_quantile_1101
        module procedure noncentral_beta_quantile_1110
        module procedure noncentral_beta_quantile_1111
    end interface ibeta_noncentral_beta_quantile_array
    procedure(function_of_4), bind(c, name="ibeta_noncentral_beta_quantile_array") :: c_noncentral_beta_quantile

    public :: ibeta_noncentral_beta_solve_ncp_array
    interface ibeta_noncentral_beta_solve_ncp_array
        module procedure noncentral_beta_solve_ncp_0001
        module procedure noncentral_beta_solve_ncp_0010
        module procedure noncentral_beta_solve_ncp_0011
        module procedure noncentral_beta_solve_ncp_0100
        module procedure noncentral_beta_solve_ncp_0101
        module procedure noncentral_beta_solve_ncp_0110
        module procedure noncentral_beta_solve_ncp_0111
        module procedure noncentral_beta_solve_ncp_1000
        module procedure noncentral_beta_solve_ncp_1001
        module procedure noncentral_beta_solve_ncp_1010
        module procedure noncentral_beta_solve_ncp_1011
        module procedure noncentral_beta_solve_ncp_1100
        module procedure noncentral_beta_solve_ncp_1101
        module procedure noncentral_beta_solve_ncp_1110
        module procedure noncentral_beta_solve_ncp_1111
    end interface ibeta_noncentral_beta_solve_ncp_array
    procedure(function_of_4), bind(c, name="ibeta_noncentral_beta_solve_ncp_array") :: c_noncentral_beta_solve_ncp

    public :: ibeta_noncentral_f_pdf_array
    interface ibeta_noncentral_f_pdf_array
        module procedure noncentral_f_pdf_0001
        module procedure noncentral_f_pdf_0010
        module procedure noncentral_f_pdf_0011
        module procedure noncentral_f_pdf_0100
        module procedure noncentral_f_pdf_0101
        module procedure noncentral_f_pdf_0110
        module procedure noncentral_f_pdf_0111
        module procedure noncentral_f_pdf_1000
        module procedure noncentral_f_pdf_1001
        module procedure noncentral_f_pdf_1010
        module procedure noncentral_f_pdf_1011
        module procedure noncentral_f_pdf_1100
        module procedure noncentral_f_pdf_1101
        module procedure noncentral_f_pdf_1110
        module procedure noncentral_f_pdf_1111
    end interface ibeta_noncentral_f_pdf_array
    procedure(function_of_4), bind(c, name="ibeta_noncentral_f_pdf_array") :: c_noncentral_f_pdf

    public :: ibeta_noncentral_f_cdf_array
    interface ibeta_noncentral_f_cdf_array
        module procedure noncentral_f_cdf_0001
        module procedure noncentral_f_cdf_0010
        module procedure noncentral_f_cdf_0011
        module procedure noncentral_f_cdf_0100
        module procedure noncentral_f_cdf_0101
        module procedure noncentral_f_cdf_0110
        module procedure noncentral_f_cdf_0111
        module procedure noncentral_f_cdf_1000
        module procedure noncentral_f_cdf_1001
        module procedure noncentral_f_cdf_1010
        module procedure noncentral_f_cdf_1011
        module procedure noncentral_f_cdf_1100
        module procedure noncentral_f_cdf_1101
        module procedure noncentral_f_cdf_1110
        module procedure noncentral_f_cdf_1111
    end interface ibeta_noncentral_f_cdf_array
    procedure(function_of_4), bind(c, name="ibeta_noncentral_f_cdf_array") :: c_noncentral_f_cdf

    public :: ibeta_noncentral_f_quantile_array
    interface ibeta_noncentral_f_quantile_array
        module procedure noncentral_f_quantile_0001
        module procedure noncentral_f_quantile_0010
        module procedure noncentral_f_quantile_0011
        module procedure noncentral_f_quantile_0100
        module procedure noncentral_f_quantile_0101
        module procedure noncentral_f_quantile_0110
        module procedure noncentral_f_quantile_0111
        module procedure noncentral_f_quantile_1000
        module procedure noncentral_f_quantile_1001
        module procedure noncentral_f_quantile_1010
        module procedure noncentral_f_quantile_1011
        module procedure noncentral_f_quantile_1100
        module procedure noncentral_f_quantile_1101
        module procedure noncentral_f_quantile_1110
        module procedure noncentral_f_quantile_1111
    end interface ibeta_noncentral_f_quantile_array
    procedure(function_of_4), bind(c, name="ibeta_noncentral_f_quantile_array") :: c_noncentral_f_quantile

    public :: ibeta_noncentral_f_solve_ncp_array
    interface ibeta_noncentral_f_solve_ncp_array
        module procedure noncentral_f_solve_ncp_0001
        module procedure noncentral_f_solve_ncp_0010
        module procedure noncentral_f_solve_ncp_0011
        module procedure noncentral_f_solve_ncp_0100
        module procedure noncentral_f_solve_ncp_0101
        module procedure noncentral_f_solve_ncp_0110
        module procedure noncentral_f_solve_ncp_0111
        module procedure noncentral_f_solve_ncp_1000
        module procedure noncentral_f_solve_ncp_1001
        module procedure noncentral_f_solve_ncp_1010
        module procedure noncentral_f_solve_ncp_1011
        module procedure noncentral_f_solve_ncp_1100
        module procedure noncentral_f_solve_ncp_1101
        module procedure noncentral_f_solve_ncp_1110
        module procedure noncentral_f_solve_ncp_1111
    end interface ibeta_noncentral_f_solve_ncp_array
    procedure(function_of_4), bind(c, name="ibeta_noncentral_f_solve_ncp_array") :: c_noncentral_f_solve_ncp

    public :: ibeta_noncentral_student_pdf_array
    interface ibeta_noncentral_student_pdf_array
        module procedure noncentral_student_pdf_001
        module procedure noncentral_student_pdf_010
        module procedure noncentral_student_pdf_011
        module procedure noncentral_student_pdf_100
        module procedure noncentral_student_pdf_101
        module procedure noncentral_student_pdf_110
        module procedure noncentral_student_pdf_111
    end interface ibeta_noncentral_student_pdf_array
    procedure(function_of_3), bind(c, name="ibeta_noncentral_student_pdf_array") :: c_noncentral_student_pdf

    public :: ibeta_noncentral_student_cdf_array
    interface ibeta_noncentral_student_cdf_array
        module procedure noncentral_student_cdf_001
        module procedure noncentral_student_cdf_010
        module procedure noncentral_student_cdf_011
        module procedure noncentral_student_cdf_100
        module procedure noncentral_student_cdf_101
        module procedure noncentral_student_cdf_110
        module procedure noncentral_student_cdf_111
    end interface ibeta_noncentral_student_cdf_array
    procedure(function_of_3), bind(c, name="ibeta_noncentral_student_cdf_array") :: c_noncentral_student_cdf

    public :: ibeta_noncentral_student_quantile_array
    interface ibeta_noncentral_student_quantile_array
        module procedure noncentral_student_quantile_001
        module procedure noncentral_student_quantile_010
        module procedure noncentral_student_quantile_011
        module procedure noncentral_student_quantile_100
        module procedure noncentral_student_quantile_101
        module procedure noncentral_student_quantile_110
        module procedure noncentral_student_quantile_111
    end interface ibeta_noncentral_student_quantile_array
    procedure(function_of_3), bind(c, name="ibeta_noncentral_student_quantile_array") :: c_noncentral_student_quantile

    public :: ibeta_noncentral_student_solve_ncp_array
    interface ibeta_noncentral_student_solve_ncp_array
        module procedure noncentral_student_solve_ncp_001
        module procedure noncentral_student_solve_ncp_010
        module procedure noncentral_student_solve_ncp_011
        module procedure noncentral_student_solve_ncp_100
        module procedure noncentral_student_solve_ncp_101
        module procedure noncentral_student_solve_ncp_110
        module procedure noncentral_student_solve_ncp_111
    end interface ibeta_noncentral_student_solve_ncp_array
    procedure(function_of_3), bind(c, name="ibeta_noncentral_student_solve_ncp_array") :: c_noncentral_student_solve_ncp

    public :: ibeta_noncentral_chisq_pdf_array
    interface ibeta_noncentral_chisq_pdf_array
        module procedure noncentral_chisq_pdf_001
        module procedure noncentral_chisq_pdf_010
        module procedure noncentral_chisq_pdf_011
        module procedure noncentral_chisq_pdf_100
        module procedure noncentral_chisq_pdf_101
        module procedure noncentral_chisq_pdf_110
        module procedure noncentral_chisq_pdf_111
    end interface ibeta_noncentral_chisq_pdf_array
    procedure(function_of_3), bind(c, name="ibeta_noncentral_chisq_pdf_array") :: c_noncentral_chisq_pdf

    public :: ibeta_noncentral_chisq_cdf_array
    interface ibeta_noncentral_chisq_cdf_array
        module procedure noncentral_chisq_cdf_001
        module procedure noncentral_chisq_cdf_010
        module procedure noncentral_chisq_cdf_011
        module procedure noncentral_chisq_cdf_100
        module procedure noncentral_chisq_cdf_101
        module procedure noncentral_chisq_cdf_110
        module procedure noncentral_chisq_cdf_111
    end interface ibeta_noncentral_chisq_cdf_array
    procedure(function_of_3), bind(c, name="ibeta_noncentral_chisq_cdf_array") :: c_noncentral_chisq_cdf

    public :: ibeta_noncentral_chisq_quantile_array
    interface ibeta_noncentral_chisq_quantile_array
        module procedure noncentral_chisq_quantile_001
        module procedure noncentral_chisq_quantile_010
        module procedure noncentral_chisq_quantile_011
        module procedure noncentral_chisq_quantile_100
        module procedure noncentral_chisq_quantile_101
        module procedure noncentral_chisq_quantile_110
        module procedure noncentral_chisq_quantile_111
    end interface ibeta_noncentral_chisq_quantile_array
    procedure(function_of_3), bind(c, name="ibeta_noncentral_chisq_quantile_array") :: c_noncentral_chisq_quantile

    public :: ibeta_noncentral_chisq_solve_ncp_array
    interface ibeta_noncentral_chisq_solve_ncp_array
        module procedure noncentral_chisq_solve_ncp_001
        module procedure noncentral_chisq_solve_ncp_010
        module procedure noncentral_chisq_solve_ncp_011
        module procedure noncentral_chisq_solve_ncp_100
        module procedure noncentral_chisq_solve_ncp_101
        module procedure noncentral_chisq_solve_ncp_110
        module procedure noncentral_chisq_solve_ncp_111
    end interface ibeta_noncentral_chisq_solve_ncp_array
    procedure(function_of_3), bind(c, name="ibeta_noncentral_chisq_solve_ncp_array") :: c_noncentral_chisq_solve_ncp

    public :: ibeta_cdf_dp_array
    interface ibeta_cdf_dp_array
        module procedure cdf_dp_001
        module procedure cdf_dp_010
        module procedure cdf_dp_011
        module procedure cdf_dp_100
        module procedure cdf_dp_101
        module procedure cdf_dp_110
        module procedure cdf_dp_111
    end interface ibeta_cdf_dp_array
    procedure(function_of_3), bind(c, name="ibeta_cdf_dp_array") :: c_cdf_dp

    public :: ibeta_cdf_dq_array
    interface ibeta_cdf_dq_array
        module procedure cdf_dq_001
        module procedure cdf_dq_010
        module procedure cdf_dq_011
        module procedure cdf_dq_100
        module procedure cdf_dq_101
        module procedure cdf_dq_110
        module procedure cdf_dq_111
    end interface ibeta_cdf_dq_array
    procedure(function_of_3), bind(c, name="ibeta_cdf_dq_array") :: c_cdf_dq

    public :: ibeta_gamma_cdf_dshape_array
    interface ibeta_gamma_cdf_dshape_array
        module procedure gamma_cdf_dshape_001
        module procedure gamma_cdf_dshape_010
        module procedure gamma_cdf_dshape_011
        module procedure gamma_cdf_dshape_100
        module procedure gamma_cdf_dshape_101
        module procedure gamma_cdf_dshape_110
        module procedure gamma_cdf_dshape_111
    end interface ibeta_gamma_cdf_dshape_array
    procedure(function_of_3), bind(c, name="ibeta_gamma_cdf_dshape_array") :: c_gamma_cdf_dshape

    public :: ibeta_solve_p_array
    interface ibeta_solve_p_array
        module procedure solve_p_001
        module procedure solve_p_010
        module procedure solve_p_011
        module procedure solve_p_100
        module procedure solve_p_101
        module procedure solve_p_110
        module procedure solve_p_111
    end interface ibeta_solve_p_array
    procedure(function_of_3), bind(c, name="ibeta_solve_p_array") :: c_solve_p

    public :: ibeta_solve_q_array
    interface ibeta_solve_q_array
        module procedure solve_q_001
        module procedure solve_q_010
        module procedure solve_q_011
        module procedure solve_q_100
        module procedure solve_q_101
        module procedure solve_q_110
        module procedure solve_q_111
    end interface ibeta_solve_q_array
    procedure(function_of_3), bind(c, name="ibeta_solve_q_array") :: c_solve_q

contains

    subroutine pdf_001(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p, q, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_pdf, "pdf", [character(5) :: "p", "q", "x"], &
                    [0, 0, 1], [p], [q], x, out, flags, status)
    end subroutine pdf_001

    subroutine pdf_010(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p, q(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_pdf, "pdf", [character(5) :: "p", "q", "x"], &
                    [0, 1, 0], [p], q, [x], out, flags, status)
    end subroutine pdf_010

    subroutine pdf_011(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p, q(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_pdf, "pdf", [character(5) :: "p", "q", "x"], &
                    [0, 1, 1], [p], q, x, out, flags, status)
    end subroutine pdf_011

    subroutine pdf_100(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q, x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_pdf, "pdf", [character(5) :: "p", "q", "x"], &
                    [1, 0, 0], p, [q], [x], out, flags, status)
    end subroutine pdf_100

    subroutine pdf_101(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_pdf, "pdf", [character(5) :: "p", "q", "x"], &
                    [1, 0, 1], p, [q], x, out, flags, status)
    end subroutine pdf_101

    subroutine pdf_110(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_pdf, "pdf", [character(5) :: "p", "q", "x"], &
                    [1, 1, 0], p, q, [x], out, flags, status)
    end subroutine pdf_110

    subroutine pdf_111(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_pdf, "pdf", [character(5) :: "p", "q", "x"], &
                    [1, 1, 1], p, q, x, out, flags, status)
    end subroutine pdf_111

    subroutine cdf_001(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p, q, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_cdf, "cdf", [character(5) :: "p", "q", "x"], &
                    [0, 0, 1], [p], [q], x, out, flags, status)
    end subroutine cdf_001

    subroutine cdf_010(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p, q(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_cdf, "cdf", [character(5) :: "p", "q", "x"], &
                    [0, 1, 0], [p], q, [x], out, flags, status)
    end subroutine cdf_010

    subroutine cdf_011(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p, q(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_cdf, "cdf", [character(5) :: "p", "q", "x"], &
                    [0, 1, 1], [p], q, x, out, flags, status)
    end subroutine cdf_011

    subroutine cdf_100(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q, x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_cdf, "cdf", [character(5) :: "p", "q", "x"], &
                    [1, 0, 0], p, [q], [x], out, flags, status)
    end subroutine cdf_100

    subroutine cdf_101(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_cdf, "cdf", [character(5) :: "p", "q", "x"], &
                    [1, 0, 1], p, [q], x, out, flags, status)
    end subroutine cdf_101

    subroutine cdf_110(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_cdf, "cdf", [character(5) :: "p", "q", "x"], &
                    [1, 1, 0], p, q, [x], out, flags, status)
    end subroutine cdf_110

    subroutine cdf_111(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_cdf, "cdf", [character(5) :: "p", "q", "x"], &
                    [1, 1, 1], p, q, x, out, flags, status)
    end subroutine cdf_111

    subroutine quantile_001(p, q, prob, out, flags, status)
        real(c_double), intent(in) :: p, q, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_quantile, "quantile", [character(5) :: "p", "q", "prob"], &
                    [0, 0, 1], [p], [q], prob, out, flags, status)
    end subroutine quantile_001

    subroutine quantile_010(p, q, prob, out, flags, status)
        real(c_double), intent(in) :: p, q(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_quantile, "quantile", [character(5) :: "p", "q", "prob"], &
                    [0, 1, 0], [p], q, [prob], out, flags, status)
    end subroutine quantile_010

    subroutine quantile_011(p, q, prob, out, flags, status)
        real(c_double), intent(in) :: p, q(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_quantile, "quantile", [character(5) :: "p", "q", "prob"], &
                    [0, 1, 1], [p], q, prob, out, flags, status)
    end subroutine quantile_011

    subroutine quantile_100(p, q, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), q, prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_quantile, "quantile", [character(5) :: "p", "q", "prob"], &
                    [1, 0, 0], p, [q], [prob], out, flags, status)
    end subroutine quantile_100

    subroutine quantile_101(p, q, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), q, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_quantile, "quantile", [character(5) :: "p", "q", "prob"], &
                    [1, 0, 1], p, [q], prob, out, flags, status)
    end subroutine quantile_101

    subroutine quantile_110(p, q, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_quantile, "quantile", [character(5) :: "p", "q", "prob"], &
                    [1, 1, 0], p, q, [prob], out, flags, status)
    end subroutine quantile_110

    subroutine quantile_111(p, q, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_quantile, "quantile", [character(5) :: "p", "q", "prob"], &
                    [1, 1, 1], p, q, prob, out, flags, status)
    end subroutine quantile_111

    subroutine lnbeta_01(p, q, out, flags, status)
        real(c_double), intent(in) :: p, q(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_lnbeta, "lnbeta", [character(5) :: "p", "q"], &
                    [0, 1], [p], q, out, flags, status)
    end subroutine lnbeta_01

    subroutine lnbeta_10(p, q, out, flags, status)
        real(c_double), intent(in) :: p(:), q
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_lnbeta, "lnbeta", [character(5) :: "p", "q"], &
                    [1, 0], p, [q], out, flags, status)
    end subroutine lnbeta_10

    subroutine lnbeta_11(p, q, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_lnbeta, "lnbeta", [character(5) :: "p", "q"], &
                    [1, 1], p, q, out, flags, status)
    end subroutine lnbeta_11

    subroutine student_pdf_01(df, t, out, flags, status)
        real(c_double), intent(in) :: df, t(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_student_pdf, "student_pdf", [character(5) :: "df", "t"], &
                    [0, 1], [df], t, out, flags, status)
    end subroutine student_pdf_01

    subroutine student_pdf_10(df, t, out, flags, status)
        real(c_double), intent(in) :: df(:), t
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_student_pdf, "student_pdf", [character(5) :: "df", "t"], &
                    [1, 0], df, [t], out, flags, status)
    end subroutine student_pdf_10

    subroutine student_pdf_11(df, t, out, flags, status)
        real(c_double), intent(in) :: df(:), t(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_student_pdf, "student_pdf", [character(5) :: "df", "t"], &
                    [1, 1], df, t, out, flags, status)
    end subroutine student_pdf_11

    subroutine student_cdf_01(df, t, out, flags, status)
        real(c_double), intent(in) :: df, t(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_student_cdf, "student_cdf", [character(5) :: "df", "t"], &
                    [0, 1], [df], t, out, flags, status)
    end subroutine student_cdf_01

    subroutine student_cdf_10(df, t, out, flags, status)
        real(c_double), intent(in) :: df(:), t
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_student_cdf, "student_cdf", [character(5) :: "df", "t"], &
                    [1, 0], df, [t], out, flags, status)
    end subroutine student_cdf_10

    subroutine student_cdf_11(df, t, out, flags, status)
        real(c_double), intent(in) :: df(:), t(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_student_cdf, "student_cdf", [character(5) :: "df", "t"], &
                    [1, 1], df, t, out, flags, status)
    end subroutine student_cdf_11

    subroutine student_quantile_01(df, prob, out, flags, status)
        real(c_double), intent(in) :: df, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_student_quantile, "student_quantile", [character(5) :: "df", "prob"], &
                    [0, 1], [df], prob, out, flags, status)
    end subroutine student_quantile_01

    subroutine student_quantile_10(df, prob, out, flags, status)
        real(c_double), intent(in) :: df(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_student_quantile, "student_quantile", [character(5) :: "df", "prob"], &
                    [1, 0], df, [prob], out, flags, status)
    end subroutine student_quantile_10

    subroutine student_quantile_11(df, prob, out, flags, status)
        real(c_double), intent(in) :: df(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_student_quantile, "student_quantile", [character(5) :: "df", "prob"], &
                    [1, 1], df, prob, out, flags, status)
    end subroutine student_quantile_11

    subroutine f_pdf_001(df1, df2, f, out, flags, status)
        real(c_double), intent(in) :: df1, df2, f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_f_pdf, "f_pdf", [character(5) :: "df1", "df2", "f"], &
                    [0, 0, 1], [df1], [df2], f, out, flags, status)
    end subroutine f_pdf_001

    subroutine f_pdf_010(df1, df2, f, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), f
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_f_pdf, "f_pdf", [character(5) :: "df1", "df2", "f"], &
                    [0, 1, 0], [df1], df2, [f], out, flags, status)
    end subroutine f_pdf_010

    subroutine f_pdf_011(df1, df2, f, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_f_pdf, "f_pdf", [character(5) :: "df1", "df2", "f"], &
                    [0, 1, 1], [df1], df2, f, out, flags, status)
    end subroutine f_pdf_011

    subroutine f_pdf_100(df1, df2, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, f
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_f_pdf, "f_pdf", [character(5) :: "df1", "df2", "f"], &
                    [1, 0, 0], df1, [df2], [f], out, flags, status)
    end subroutine f_pdf_100

    subroutine f_pdf_101(df1, df2, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_f_pdf, "f_pdf", [character(5) :: "df1", "df2", "f"], &
                    [1, 0, 1], df1, [df2], f, out, flags, status)
    end subroutine f_pdf_101

    subroutine f_pdf_110(df1, df2, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), f
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_f_pdf, "f_pdf", [character(5) :: "df1", "df2", "f"], &
                    [1, 1, 0], df1, df2, [f], out, flags, status)
    end subroutine f_pdf_110

    subroutine f_pdf_111(df1, df2, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_f_pdf, "f_pdf", [character(5) :: "df1", "df2", "f"], &
                    [1, 1, 1], df1, df2, f, out, flags, status)
    end subroutine f_pdf_111

    subroutine f_cdf_001(df1, df2, f, out, flags, status)
        real(c_double), intent(in) :: df1, df2, f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_f_cdf, "f_cdf", [character(5) :: "df1", "df2", "f"], &
                    [0, 0, 1], [df1], [df2], f, out, flags, status)
    end subroutine f_cdf_001

    subroutine f_cdf_010(df1, df2, f, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), f
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_f_cdf, "f_cdf", [character(5) :: "df1", "df2", "f"], &
                    [0, 1, 0], [df1], df2, [f], out, flags, status)
    end subroutine f_cdf_010

    subroutine f_cdf_011(df1, df2, f, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_f_cdf, "f_cdf", [character(5) :: "df1", "df2", "f"], &
                    [0, 1, 1], [df1], df2, f, out, flags, status)
    end subroutine f_cdf_011

    subroutine f_cdf_100(df1, df2, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, f
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_f_cdf, "f_cdf", [character(5) :: "df1", "df2", "f"], &
                    [1, 0, 0], df1, [df2], [f], out, flags, status)
    end subroutine f_cdf_100

    subroutine f_cdf_101(df1, df2, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_f_cdf, "f_cdf", [character(5) :: "df1", "df2", "f"], &
                    [1, 0, 1], df1, [df2], f, out, flags, status)
    end subroutine f_cdf_101

    subroutine f_cdf_110(df1, df2, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), f
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_f_cdf, "f_cdf", [character(5) :: "df1", "df2", "f"], &
                    [1, 1, 0], df1, df2, [f], out, flags, status)
    end subroutine f_cdf_110

    subroutine f_cdf_111(df1, df2, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_f_cdf, "f_cdf", [character(5) :: "df1", "df2", "f"], &
                    [1, 1, 1], df1, df2, f, out, flags, status)
    end subroutine f_cdf_111

    subroutine f_quantile_001(df1, df2, prob, out, flags, status)
        real(c_double), intent(in) :: df1, df2, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_f_quantile, "f_quantile", [character(5) :: "df1", "df2", "prob"], &
                    [0, 0, 1], [df1], [df2], prob, out, flags, status)
    end subroutine f_quantile_001

    subroutine f_quantile_010(df1, df2, prob, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_f_quantile, "f_quantile", [character(5) :: "df1", "df2", "prob"], &
                    [0, 1, 0], [df1], df2, [prob], out, flags, status)
    end subroutine f_quantile_010

    subroutine f_quantile_011(df1, df2, prob, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_f_quantile, "f_quantile", [character(5) :: "df1", "df2", "prob"], &
                    [0, 1, 1], [df1], df2, prob, out, flags, status)
    end subroutine f_quantile_011

    subroutine f_quantile_100(df1, df2, prob, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_f_quantile, "f_quantile", [character(5) :: "df1", "df2", "prob"], &
                    [1, 0, 0], df1, [df2], [prob], out, flags, status)
    end subroutine f_quantile_100

    subroutine f_quantile_101(df1, df2, prob, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_f_quantile, "f_quantile", [character(5) :: "df1", "df2", "prob"], &
                    [1, 0, 1], df1, [df2], prob, out, flags, status)
    end subroutine f_quantile_101

    subroutine f_quantile_110(df1, df2, prob, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_f_quantile, "f_quantile", [character(5) :: "df1", "df2", "prob"], &
                    [1, 1, 0], df1, df2, [prob], out, flags, status)
    end subroutine f_quantile_110

    subroutine f_quantile_111(df1, df2, prob, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_f_quantile, "f_quantile", [character(5) :: "df1", "df2", "prob"], &
                    [1, 1, 1], df1, df2, prob, out, flags, status)
    end subroutine f_quantile_111

    subroutine binomial_pdf_001(n, prob, k, out, flags, status)
        real(c_double), intent(in) :: n, prob, k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_binomial_pdf, "binomial_pdf", [character(5) :: "n", "prob", "k"], &
                    [0, 0, 1], [n], [prob], k, out, flags, status)
    end subroutine binomial_pdf_001

    subroutine binomial_pdf_010(n, prob, k, out, flags, status)
        real(c_double), intent(in) :: n, prob(:), k
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_binomial_pdf, "binomial_pdf", [character(5) :: "n", "prob", "k"], &
                    [0, 1, 0], [n], prob, [k], out, flags, status)
    end subroutine binomial_pdf_010

    subroutine binomial_pdf_011(n, prob, k, out, flags, status)
        real(c_double), intent(in) :: n, prob(:), k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_binomial_pdf, "binomial_pdf", [character(5) :: "n", "prob", "k"], &
                    [0, 1, 1], [n], prob, k, out, flags, status)
    end subroutine binomial_pdf_011

    subroutine binomial_pdf_100(n, prob, k, out, flags, status)
        real(c_double), intent(in) :: n(:), prob, k
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_binomial_pdf, "binomial_pdf", [character(5) :: "n", "prob", "k"], &
                    [1, 0, 0], n, [prob], [k], out, flags, status)
    end subroutine binomial_pdf_100

    subroutine binomial_pdf_101(n, prob, k, out, flags, status)
        real(c_double), intent(in) :: n(:), prob, k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_binomial_pdf, "binomial_pdf", [character(5) :: "n", "prob", "k"], &
                    [1, 0, 1], n, [prob], k, out, flags, status)
    end subroutine binomial_pdf_101

    subroutine binomial_pdf_110(n, prob, k, out, flags, status)
        real(c_double), intent(in) :: n(:), prob(:), k
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_binomial_pdf, "binomial_pdf", [character(5) :: "n", "prob", "k"], &
                    [1, 1, 0], n, prob, [k], out, flags, status)
    end subroutine binomial_pdf_110

    subroutine binomial_pdf_111(n, prob, k, out, flags, status)
        real(c_double), intent(in) :: n(:), prob(:), k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_binomial_pdf, "binomial_pdf", [character(5) :: "n", "prob", "k"], &
                    [1, 1, 1], n, prob, k, out, flags, status)
    end subroutine binomial_pdf_111

    subroutine binomial_cdf_001(n, prob, k, out, flags, status)
        real(c_double), intent(in) :: n, prob, k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_binomial_cdf, "binomial_cdf", [character(5) :: "n", "prob", "k"], &
                    [0, 0, 1], [n], [prob], k, out, flags, status)
    end subroutine binomial_cdf_001

    subroutine binomial_cdf_010(n, prob, k, out, flags, status)
        real(c_double), intent(in) :: n, prob(:), k
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_binomial_cdf, "binomial_cdf", [character(5) :: "n", "prob", "k"], &
                    [0, 1, 0], [n], prob, [k], out, flags, status)
    end subroutine binomial_cdf_010

    subroutine binomial_cdf_011(n, prob, k, out, flags, status)
        real(c_double), intent(in) :: n, prob(:), k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_binomial_cdf, "binomial_cdf", [character(5) :: "n", "prob", "k"], &
                    [0, 1, 1], [n], prob, k, out, flags, status)
    end subroutine binomial_cdf_011

    subroutine binomial_cdf_100(n, prob, k, out, flags, status)
        real(c_double), intent(in) :: n(:), prob, k
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_binomial_cdf, "binomial_cdf", [character(5) :: "n", "prob", "k"], &
                    [1, 0, 0], n, [prob], [k], out, flags, status)
    end subroutine binomial_cdf_100

    subroutine binomial_cdf_101(n, prob, k, out, flags, status)
        real(c_double), intent(in) :: n(:), prob, k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_binomial_cdf, "binomial_cdf", [character(5) :: "n", "prob", "k"], &
                    [1, 0, 1], n, [prob], k, out, flags, status)
    end subroutine binomial_cdf_101

    subroutine binomial_cdf_110(n, prob, k, out, flags, status)
        real(c_double), intent(in) :: n(:), prob(:), k
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_binomial_cdf, "binomial_cdf", [character(5) :: "n", "prob", "k"], &
                    [1, 1, 0], n, prob, [k], out, flags, status)
    end subroutine binomial_cdf_110

    subroutine binomial_cdf_111(n, prob, k, out, flags, status)
        real(c_double), intent(in) :: n(:), prob(:), k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_binomial_cdf, "binomial_cdf", [character(5) :: "n", "prob", "k"], &
                    [1, 1, 1], n, prob, k, out, flags, status)
    end subroutine binomial_cdf_111

    subroutine binomial_quantile_001(n, prob, level, out, flags, status)
        real(c_double), intent(in) :: n, prob, level(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_binomial_quantile, "binomial_quantile", [character(5) :: "n", "prob", "level"], &
                    [0, 0, 1], [n], [prob], level, out, flags, status)
    end subroutine binomial_quantile_001

    subroutine binomial_quantile_010(n, prob, level, out, flags, status)
        real(c_double), intent(in) :: n, prob(:), level
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_binomial_quantile, "binomial_quantile", [character(5) :: "n", "prob", "level"], &
                    [0, 1, 0], [n], prob, [level], out, flags, status)
    end subroutine binomial_quantile_010

    subroutine binomial_quantile_011(n, prob, level, out, flags, status)
        real(c_double), intent(in) :: n, prob(:), level(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_binomial_quantile, "binomial_quantile", [character(5) :: "n", "prob", "level"], &
                    [0, 1, 1], [n], prob, level, out, flags, status)
    end subroutine binomial_quantile_011

    subroutine binomial_quantile_100(n, prob, level, out, flags, status)
        real(c_double), intent(in) :: n(:), prob, level
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_binomial_quantile, "binomial_quantile", [character(5) :: "n", "prob", "level"], &
                    [1, 0, 0], n, [prob], [level], out, flags, status)
    end subroutine binomial_quantile_100

    subroutine binomial_quantile_101(n, prob, level, out, flags, status)
        real(c_double), intent(in) :: n(:), prob, level(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_binomial_quantile, "binomial_quantile", [character(5) :: "n", "prob", "level"], &
                    [1, 0, 1], n, [prob], level, out, flags, status)
    end subroutine binomial_quantile_101

    subroutine binomial_quantile_110(n, prob, level, out, flags, status)
        real(c_double), intent(in) :: n(:), prob(:), level
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_binomial_quantile, "binomial_quantile", [character(5) :: "n", "prob", "level"], &
                    [1, 1, 0], n, prob, [level], out, flags, status)
    end subroutine binomial_quantile_110

    subroutine binomial_quantile_111(n, prob, level, out, flags, status)
        real(c_double), intent(in) :: n(:), prob(:), level(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_binomial_quantile, "binomial_quantile", [character(5) :: "n", "prob", "level"], &
                    [1, 1, 1], n, prob, level, out, flags, status)
    end subroutine binomial_quantile_111

    subroutine lnchoose_01(n, k, out, flags, status)
        real(c_double), intent(in) :: n, k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_lnchoose, "lnchoose", [character(5) :: "n", "k"], &
                    [0, 1], [n], k, out, flags, status)
    end subroutine lnchoose_01

    subroutine lnchoose_10(n, k, out, flags, status)
        real(c_double), intent(in) :: n(:), k
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_lnchoose, "lnchoose", [character(5) :: "n", "k"], &
                    [1, 0], n, [k], out, flags, status)
    end subroutine lnchoose_10

    subroutine lnchoose_11(n, k, out, flags, status)
        real(c_double), intent(in) :: n(:), k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_lnchoose, "lnchoose", [character(5) :: "n", "k"], &
                    [1, 1], n, k, out, flags, status)
    end subroutine lnchoose_11

    subroutine negative_binomial_pdf_001(size, prob, k, out, flags, status)
        real(c_double), intent(in) :: size, prob, k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_pdf, "negative_binomial_pdf", [character(5) :: "size", "prob", "k"], &
                    [0, 0, 1], [size], [prob], k, out, flags, status)
    end subroutine negative_binomial_pdf_001

    subroutine negative_binomial_pdf_010(size, prob, k, out, flags, status)
        real(c_double), intent(in) :: size, prob(:), k
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_pdf, "negative_binomial_pdf", [character(5) :: "size", "prob", "k"], &
                    [0, 1, 0], [size], prob, [k], out, flags, status)
    end subroutine negative_binomial_pdf_010

    subroutine negative_binomial_pdf_011(size, prob, k, out, flags, status)
        real(c_double), intent(in) :: size, prob(:), k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_pdf, "negative_binomial_pdf", [character(5) :: "size", "prob", "k"], &
                    [0, 1, 1], [size], prob, k, out, flags, status)
    end subroutine negative_binomial_pdf_011

    subroutine negative_binomial_pdf_100(size, prob, k, out, flags, status)
        real(c_double), intent(in) :: size(:), prob, k
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_pdf, "negative_binomial_pdf", [character(5) :: "size", "prob", "k"], &
                    [1, 0, 0], size, [prob], [k], out, flags, status)
    end subroutine negative_binomial_pdf_100

    subroutine negative_binomial_pdf_101(size, prob, k, out, flags, status)
        real(c_double), intent(in) :: size(:), prob, k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_pdf, "negative_binomial_pdf", [character(5) :: "size", "prob", "k"], &
                    [1, 0, 1], size, [prob], k, out, flags, status)
    end subroutine negative_binomial_pdf_101

    subroutine negative_binomial_pdf_110(size, prob, k, out, flags, status)
        real(c_double), intent(in) :: size(:), prob(:), k
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_pdf, "negative_binomial_pdf", [character(5) :: "size", "prob", "k"], &
                    [1, 1, 0], size, prob, [k], out, flags, status)
    end subroutine negative_binomial_pdf_110

    subroutine negative_binomial_pdf_111(size, prob, k, out, flags, status)
        real(c_double), intent(in) :: size(:), prob(:), k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_pdf, "negative_binomial_pdf", [character(5) :: "size", "prob", "k"], &
                    [1, 1, 1], size, prob, k, out, flags, status)
    end subroutine negative_binomial_pdf_111

    subroutine negative_binomial_cdf_001(size, prob, k, out, flags, status)
        real(c_double), intent(in) :: size, prob, k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_cdf, "negative_binomial_cdf", [character(5) :: "size", "prob", "k"], &
                    [0, 0, 1], [size], [prob], k, out, flags, status)
    end subroutine negative_binomial_cdf_001

    subroutine negative_binomial_cdf_010(size, prob, k, out, flags, status)
        real(c_double), intent(in) :: size, prob(:), k
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_cdf, "negative_binomial_cdf", [character(5) :: "size", "prob", "k"], &
                    [0, 1, 0], [size], prob, [k], out, flags, status)
    end subroutine negative_binomial_cdf_010

    subroutine negative_binomial_cdf_011(size, prob, k, out, flags, status)
        real(c_double), intent(in) :: size, prob(:), k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_cdf, "negative_binomial_cdf", [character(5) :: "size", "prob", "k"], &
                    [0, 1, 1], [size], prob, k, out, flags, status)
    end subroutine negative_binomial_cdf_011

    subroutine negative_binomial_cdf_100(size, prob, k, out, flags, status)
        real(c_double), intent(in) :: size(:), prob, k
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_cdf, "negative_binomial_cdf", [character(5) :: "size", "prob", "k"], &
                    [1, 0, 0], size, [prob], [k], out, flags, status)
    end subroutine negative_binomial_cdf_100

    subroutine negative_binomial_cdf_101(size, prob, k, out, flags, status)
        real(c_double), intent(in) :: size(:), prob, k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_cdf, "negative_binomial_cdf", [character(5) :: "size", "prob", "k"], &
                    [1, 0, 1], size, [prob], k, out, flags, status)
    end subroutine negative_binomial_cdf_101

    subroutine negative_binomial_cdf_110(size, prob, k, out, flags, status)
        real(c_double), intent(in) :: size(:), prob(:), k
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_cdf, "negative_binomial_cdf", [character(5) :: "size", "prob", "k"], &
                    [1, 1, 0], size, prob, [k], out, flags, status)
    end subroutine negative_binomial_cdf_110

    subroutine negative_binomial_cdf_111(size, prob, k, out, flags, status)
        real(c_double), intent(in) :: size(:), prob(:), k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_cdf, "negative_binomial_cdf", [character(5) :: "size", "prob", "k"], &
                    [1, 1, 1], size, prob, k, out, flags, status)
    end subroutine negative_binomial_cdf_111

    subroutine negative_binomial_quantile_001(size, prob, level, out, flags, status)
        real(c_double), intent(in) :: size, prob, level(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_quantile, "negative_binomial_quantile", [character(5) :: "size", "prob",&
            & "level"], &
                    [0, 0, 1], [size], [prob], level, out, flags, status)
    end subroutine negative_binomial_quantile_001

    subroutine negative_binomial_quantile_010(size, prob, level, out, flags, status)
        real(c_double), intent(in) :: size, prob(:), level
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_quantile, "negative_binomial_quantile", [character(5) :: "size", "prob",&
            & "level"], &
                    [0, 1, 0], [size], prob, [level], out, flags, status)
    end subroutine negative_binomial_quantile_010

    subroutine negative_binomial_quantile_011(size, prob, level, out, flags, status)
        real(c_double), intent(in) :: size, prob(:), level(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_quantile, "negative_binomial_quantile", [character(5) :: "size", "prob",&
            & "level"], &
                    [0, 1, 1], [size], prob, level, out, flags, status)
    end subroutine negative_binomial_quantile_011

    subroutine negative_binomial_quantile_100(size, prob, level, out, flags, status)
        real(c_double), intent(in) :: size(:), prob, level
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_quantile, "negative_binomial_quantile", [character(5) :: "size", "prob",&
            & "level"], &
                    [1, 0, 0], size, [prob], [level], out, flags, status)
    end subroutine negative_binomial_quantile_100

    subroutine negative_binomial_quantile_101(size, prob, level, out, flags, status)
        real(c_double), intent(in) :: size(:), prob, level(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_quantile, "negative_binomial_quantile", [character(5) :: "size", "prob",&
            & "level"], &
                    [1, 0, 1], size, [prob], level, out, flags, status)
    end subroutine negative_binomial_quantile_101

    subroutine negative_binomial_quantile_110(size, prob, level, out, flags, status)
        real(c_double), intent(in) :: size(:), prob(:), level
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_quantile, "negative_binomial_quantile", [character(5) :: "size", "prob",&
            & "level"], &
                    [1, 1, 0], size, prob, [level], out, flags, status)
    end subroutine negative_binomial_quantile_110

    subroutine negative_binomial_quantile_111(size, prob, level, out, flags, status)
        real(c_double), intent(in) :: size(:), prob(:), level(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_quantile, "negative_binomial_quantile", [character(5) :: "size", "prob",&
            & "level"], &
                    [1, 1, 1], size, prob, level, out, flags, status)
    end subroutine negative_binomial_quantile_111

    subroutine negative_binomial_mean_pdf_001(size, mean, k, out, flags, status)
        real(c_double), intent(in) :: size, mean, k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_mean_pdf, "negative_binomial_mean_pdf", [character(5) :: "size", "mean", "k"], &
                    [0, 0, 1], [size], [mean], k, out, flags, status)
    end subroutine negative_binomial_mean_pdf_001

    subroutine negative_binomial_mean_pdf_010(size, mean, k, out, flags, status)
        real(c_double), intent(in) :: size, mean(:), k
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_mean_pdf, "negative_binomial_mean_pdf", [character(5) :: "size", "mean", "k"], &
                    [0, 1, 0], [size], mean, [k], out, flags, status)
    end subroutine negative_binomial_mean_pdf_010

    subroutine negative_binomial_mean_pdf_011(size, mean, k, out, flags, status)
        real(c_double), intent(in) :: size, mean(:), k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_mean_pdf, "negative_binomial_mean_pdf", [character(5) :: "size", "mean", "k"], &
                    [0, 1, 1], [size], mean, k, out, flags, status)
    end subroutine negative_binomial_mean_pdf_011

    subroutine negative_binomial_mean_pdf_100(size, mean, k, out, flags, status)
        real(c_double), intent(in) :: size(:), mean, k
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_mean_pdf, "negative_binomial_mean_pdf", [character(5) :: "size", "mean", "k"], &
                    [1, 0, 0], size, [mean], [k], out, flags, status)
    end subroutine negative_binomial_mean_pdf_100

    subroutine negative_binomial_mean_pdf_101(size, mean, k, out, flags, status)
        real(c_double), intent(in) :: size(:), mean, k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_mean_pdf, "negative_binomial_mean_pdf", [character(5) :: "size", "mean", "k"], &
                    [1, 0, 1], size, [mean], k, out, flags, status)
    end subroutine negative_binomial_mean_pdf_101

    subroutine negative_binomial_mean_pdf_110(size, mean, k, out, flags, status)
        real(c_double), intent(in) :: size(:), mean(:), k
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_mean_pdf, "negative_binomial_mean_pdf", [character(5) :: "size", "mean", "k"], &
                    [1, 1, 0], size, mean, [k], out, flags, status)
    end subroutine negative_binomial_mean_pdf_110

    subroutine negative_binomial_mean_pdf_111(size, mean, k, out, flags, status)
        real(c_double), intent(in) :: size(:), mean(:), k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_mean_pdf, "negative_binomial_mean_pdf", [character(5) :: "size", "mean", "k"], &
                    [1, 1, 1], size, mean, k, out, flags, status)
    end subroutine negative_binomial_mean_pdf_111

    subroutine negative_binomial_mean_cdf_001(size, mean, k, out, flags, status)
        real(c_double), intent(in) :: size, mean, k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_mean_cdf, "negative_binomial_mean_cdf", [character(5) :: "size", "mean", "k"], &
                    [0, 0, 1], [size], [mean], k, out, flags, status)
    end subroutine negative_binomial_mean_cdf_001

    subroutine negative_binomial_mean_cdf_010(size, mean, k, out, flags, status)
        real(c_double), intent(in) :: size, mean(:), k
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_mean_cdf, "negative_binomial_mean_cdf", [character(5) :: "size", "mean", "k"], &
                    [0, 1, 0], [size], mean, [k], out, flags, status)
    end subroutine negative_binomial_mean_cdf_010

    subroutine negative_binomial_mean_cdf_011(size, mean, k, out, flags, status)
        real(c_double), intent(in) :: size, mean(:), k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_mean_cdf, "negative_binomial_mean_cdf", [character(5) :: "size", "mean", "k"], &
                    [0, 1, 1], [size], mean, k, out, flags, status)
    end subroutine negative_binomial_mean_cdf_011

    subroutine negative_binomial_mean_cdf_100(size, mean, k, out, flags, status)
        real(c_double), intent(in) :: size(:), mean, k
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_mean_cdf, "negative_binomial_mean_cdf", [character(5) :: "size", "mean", "k"], &
                    [1, 0, 0], size, [mean], [k], out, flags, status)
    end subroutine negative_binomial_mean_cdf_100

    subroutine negative_binomial_mean_cdf_101(size, mean, k, out, flags, status)
        real(c_double), intent(in) :: size(:), mean, k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_mean_cdf, "negative_binomial_mean_cdf", [character(5) :: "size", "mean", "k"], &
                    [1, 0, 1], size, [mean], k, out, flags, status)
    end subroutine negative_binomial_mean_cdf_101

    subroutine negative_binomial_mean_cdf_110(size, mean, k, out, flags, status)
        real(c_double), intent(in) :: size(:), mean(:), k
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_mean_cdf, "negative_binomial_mean_cdf", [character(5) :: "size", "mean", "k"], &
                    [1, 1, 0], size, mean, [k], out, flags, status)
    end subroutine negative_binomial_mean_cdf_110

    subroutine negative_binomial_mean_cdf_111(size, mean, k, out, flags, status)
        real(c_double), intent(in) :: size(:), mean(:), k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_mean_cdf, "negative_binomial_mean_cdf", [character(5) :: "size", "mean", "k"], &
                    [1, 1, 1], size, mean, k, out, flags, status)
    end subroutine negative_binomial_mean_cdf_111

    subroutine negative_binomial_mean_quantile_001(size, mean, level, out, flags, status)
        real(c_double), intent(in) :: size, mean, level(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_mean_quantile, "negative_binomial_mean_quantile", [character(5) :: "size",&
            & "mean", "level"], &
                    [0, 0, 1], [size], [mean], level, out, flags, status)
    end subroutine negative_binomial_mean_quantile_001

    subroutine negative_binomial_mean_quantile_010(size, mean, level, out, flags, status)
        real(c_double), intent(in) :: size, mean(:), level
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_mean_quantile, "negative_binomial_mean_quantile", [character(5) :: "size",&
            & "mean", "level"], &
                    [0, 1, 0], [size], mean, [level], out, flags, status)
    end subroutine negative_binomial_mean_quantile_010

    subroutine negative_binomial_mean_quantile_011(size, mean, level, out, flags, status)
        real(c_double), intent(in) :: size, mean(:), level(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_mean_quantile, "negative_binomial_mean_quantile", [character(5) :: "size",&
            & "mean", "level"], &
                    [0, 1, 1], [size], mean, level, out, flags, status)
    end subroutine negative_binomial_mean_quantile_011

    subroutine negative_binomial_mean_quantile_100(size, mean, level, out, flags, status)
        real(c_double), intent(in) :: size(:), mean, level
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_mean_quantile, "negative_binomial_mean_quantile", [character(5) :: "size",&
            & "mean", "level"], &
                    [1, 0, 0], size, [mean], [level], out, flags, status)
    end subroutine negative_binomial_mean_quantile_100

    subroutine negative_binomial_mean_quantile_101(size, mean, level, out, flags, status)
        real(c_double), intent(in) :: size(:), mean, level(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_mean_quantile, "negative_binomial_mean_quantile", [character(5) :: "size",&
            & "mean", "level"], &
                    [1, 0, 1], size, [mean], level, out, flags, status)
    end subroutine negative_binomial_mean_quantile_101

    subroutine negative_binomial_mean_quantile_110(size, mean, level, out, flags, status)
        real(c_double), intent(in) :: size(:), mean(:), level
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_mean_quantile, "negative_binomial_mean_quantile", [character(5) :: "size",&
            & "mean", "level"], &
                    [1, 1, 0], size, mean, [level], out, flags, status)
    end subroutine negative_binomial_mean_quantile_110

    subroutine negative_binomial_mean_quantile_111(size, mean, level, out, flags, status)
        real(c_double), intent(in) :: size(:), mean(:), level(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_negative_binomial_mean_quantile, "negative_binomial_mean_quantile", [character(5) :: "size",&
            & "mean", "level"], &
                    [1, 1, 1], size, mean, level, out, flags, status)
    end subroutine negative_binomial_mean_quantile_111

    subroutine gamma_pdf_001(shape, scale, x, out, flags, status)
        real(c_double), intent(in) :: shape, scale, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_pdf, "gamma_pdf", [character(5) :: "shape", "scale", "x"], &
                    [0, 0, 1], [shape], [scale], x, out, flags, status)
    end subroutine gamma_pdf_001

    subroutine gamma_pdf_010(shape, scale, x, out, flags, status)
        real(c_double), intent(in) :: shape, scale(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_pdf, "gamma_pdf", [character(5) :: "shape", "scale", "x"], &
                    [0, 1, 0], [shape], scale, [x], out, flags, status)
    end subroutine gamma_pdf_010

    subroutine gamma_pdf_011(shape, scale, x, out, flags, status)
        real(c_double), intent(in) :: shape, scale(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_pdf, "gamma_pdf", [character(5) :: "shape", "scale", "x"], &
                    [0, 1, 1], [shape], scale, x, out, flags, status)
    end subroutine gamma_pdf_011

    subroutine gamma_pdf_100(shape, scale, x, out, flags, status)
        real(c_double), intent(in) :: shape(:), scale, x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_pdf, "gamma_pdf", [character(5) :: "shape", "scale", "x"], &
                    [1, 0, 0], shape, [scale], [x], out, flags, status)
    end subroutine gamma_pdf_100

    subroutine gamma_pdf_101(shape, scale, x, out, flags, status)
        real(c_double), intent(in) :: shape(:), scale, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_pdf, "gamma_pdf", [character(5) :: "shape", "scale", "x"], &
                    [1, 0, 1], shape, [scale], x, out, flags, status)
    end subroutine gamma_pdf_101

    subroutine gamma_pdf_110(shape, scale, x, out, flags, status)
        real(c_double), intent(in) :: shape(:), scale(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_pdf, "gamma_pdf", [character(5) :: "shape", "scale", "x"], &
                    [1, 1, 0], shape, scale, [x], out, flags, status)
    end subroutine gamma_pdf_110

    subroutine gamma_pdf_111(shape, scale, x, out, flags, status)
        real(c_double), intent(in) :: shape(:), scale(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_pdf, "gamma_pdf", [character(5) :: "shape", "scale", "x"], &
                    [1, 1, 1], shape, scale, x, out, flags, status)
    end subroutine gamma_pdf_111

    subroutine gamma_cdf_001(shape, scale, x, out, flags, status)
        real(c_double), intent(in) :: shape, scale, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_cdf, "gamma_cdf", [character(5) :: "shape", "scale", "x"], &
                    [0, 0, 1], [shape], [scale], x, out, flags, status)
    end subroutine gamma_cdf_001

    subroutine gamma_cdf_010(shape, scale, x, out, flags, status)
        real(c_double), intent(in) :: shape, scale(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_cdf, "gamma_cdf", [character(5) :: "shape", "scale", "x"], &
                    [0, 1, 0], [shape], scale, [x], out, flags, status)
    end subroutine gamma_cdf_010

    subroutine gamma_cdf_011(shape, scale, x, out, flags, status)
        real(c_double), intent(in) :: shape, scale(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_cdf, "gamma_cdf", [character(5) :: "shape", "scale", "x"], &
                    [0, 1, 1], [shape], scale, x, out, flags, status)
    end subroutine gamma_cdf_011

    subroutine gamma_cdf_100(shape, scale, x, out, flags, status)
        real(c_double), intent(in) :: shape(:), scale, x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_cdf, "gamma_cdf", [character(5) :: "shape", "scale", "x"], &
                    [1, 0, 0], shape, [scale], [x], out, flags, status)
    end subroutine gamma_cdf_100

    subroutine gamma_cdf_101(shape, scale, x, out, flags, status)
        real(c_double), intent(in) :: shape(:), scale, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_cdf, "gamma_cdf", [character(5) :: "shape", "scale", "x"], &
                    [1, 0, 1], shape, [scale], x, out, flags, status)
    end subroutine gamma_cdf_101

    subroutine gamma_cdf_110(shape, scale, x, out, flags, status)
        real(c_double), intent(in) :: shape(:), scale(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_cdf, "gamma_cdf", [character(5) :: "shape", "scale", "x"], &
                    [1, 1, 0], shape, scale, [x], out, flags, status)
    end subroutine gamma_cdf_110

    subroutine gamma_cdf_111(shape, scale, x, out, flags, status)
        real(c_double), intent(in) :: shape(:), scale(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_cdf, "gamma_cdf", [character(5) :: "shape", "scale", "x"], &
                    [1, 1, 1], shape, scale, x, out, flags, status)
    end subroutine gamma_cdf_111

    subroutine gamma_quantile_001(shape, scale, prob, out, flags, status)
        real(c_double), intent(in) :: shape, scale, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_quantile, "gamma_quantile", [character(5) :: "shape", "scale", "prob"], &
                    [0, 0, 1], [shape], [scale], prob, out, flags, status)
    end subroutine gamma_quantile_001

    subroutine gamma_quantile_010(shape, scale, prob, out, flags, status)
        real(c_double), intent(in) :: shape, scale(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_quantile, "gamma_quantile", [character(5) :: "shape", "scale", "prob"], &
                    [0, 1, 0], [shape], scale, [prob], out, flags, status)
    end subroutine gamma_quantile_010

    subroutine gamma_quantile_011(shape, scale, prob, out, flags, status)
        real(c_double), intent(in) :: shape, scale(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_quantile, "gamma_quantile", [character(5) :: "shape", "scale", "prob"], &
                    [0, 1, 1], [shape], scale, prob, out, flags, status)
    end subroutine gamma_quantile_011

    subroutine gamma_quantile_100(shape, scale, prob, out, flags, status)
        real(c_double), intent(in) :: shape(:), scale, prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_quantile, "gamma_quantile", [character(5) :: "shape", "scale", "prob"], &
                    [1, 0, 0], shape, [scale], [prob], out, flags, status)
    end subroutine gamma_quantile_100

    subroutine gamma_quantile_101(shape, scale, prob, out, flags, status)
        real(c_double), intent(in) :: shape(:), scale, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_quantile, "gamma_quantile", [character(5) :: "shape", "scale", "prob"], &
                    [1, 0, 1], shape, [scale], prob, out, flags, status)
    end subroutine gamma_quantile_101

    subroutine gamma_quantile_110(shape, scale, prob, out, flags, status)
        real(c_double), intent(in) :: shape(:), scale(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_quantile, "gamma_quantile", [character(5) :: "shape", "scale", "prob"], &
                    [1, 1, 0], shape, scale, [prob], out, flags, status)
    end subroutine gamma_quantile_110

    subroutine gamma_quantile_111(shape, scale, prob, out, flags, status)
        real(c_double), intent(in) :: shape(:), scale(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_quantile, "gamma_quantile", [character(5) :: "shape", "scale", "prob"], &
                    [1, 1, 1], shape, scale, prob, out, flags, status)
    end subroutine gamma_quantile_111

    subroutine poisson_pdf_01(mean, k, out, flags, status)
        real(c_double), intent(in) :: mean, k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_poisson_pdf, "poisson_pdf", [character(5) :: "mean", "k"], &
                    [0, 1], [mean], k, out, flags, status)
    end subroutine poisson_pdf_01

    subroutine poisson_pdf_10(mean, k, out, flags, status)
        real(c_double), intent(in) :: mean(:), k
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_poisson_pdf, "poisson_pdf", [character(5) :: "mean", "k"], &
                    [1, 0], mean, [k], out, flags, status)
    end subroutine poisson_pdf_10

    subroutine poisson_pdf_11(mean, k, out, flags, status)
        real(c_double), intent(in) :: mean(:), k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_poisson_pdf, "poisson_pdf", [character(5) :: "mean", "k"], &
                    [1, 1], mean, k, out, flags, status)
    end subroutine poisson_pdf_11

    subroutine poisson_cdf_01(mean, k, out, flags, status)
        real(c_double), intent(in) :: mean, k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_poisson_cdf, "poisson_cdf", [character(5) :: "mean", "k"], &
                    [0, 1], [mean], k, out, flags, status)
    end subroutine poisson_cdf_01

    subroutine poisson_cdf_10(mean, k, out, flags, status)
        real(c_double), intent(in) :: mean(:), k
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_poisson_cdf, "poisson_cdf", [character(5) :: "mean", "k"], &
                    [1, 0], mean, [k], out, flags, status)
    end subroutine poisson_cdf_10

    subroutine poisson_cdf_11(mean, k, out, flags, status)
        real(c_double), intent(in) :: mean(:), k(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_poisson_cdf, "poisson_cdf", [character(5) :: "mean", "k"], &
                    [1, 1], mean, k, out, flags, status)
    end subroutine poisson_cdf_11

    subroutine poisson_quantile_01(mean, level, out, flags, status)
        real(c_double), intent(in) :: mean, level(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_poisson_quantile, "poisson_quantile", [character(5) :: "mean", "level"], &
                    [0, 1], [mean], level, out, flags, status)
    end subroutine poisson_quantile_01

    subroutine poisson_quantile_10(mean, level, out, flags, status)
        real(c_double), intent(in) :: mean(:), level
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_poisson_quantile, "poisson_quantile", [character(5) :: "mean", "level"], &
                    [1, 0], mean, [level], out, flags, status)
    end subroutine poisson_quantile_10

    subroutine poisson_quantile_11(mean, level, out, flags, status)
        real(c_double), intent(in) :: mean(:), level(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_poisson_quantile, "poisson_quantile", [character(5) :: "mean", "level"], &
                    [1, 1], mean, level, out, flags, status)
    end subroutine poisson_quantile_11

    subroutine chisq_pdf_01(df, x, out, flags, status)
        real(c_double), intent(in) :: df, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_chisq_pdf, "chisq_pdf", [character(5) :: "df", "x"], &
                    [0, 1], [df], x, out, flags, status)
    end subroutine chisq_pdf_01

    subroutine chisq_pdf_10(df, x, out, flags, status)
        real(c_double), intent(in) :: df(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_chisq_pdf, "chisq_pdf", [character(5) :: "df", "x"], &
                    [1, 0], df, [x], out, flags, status)
    end subroutine chisq_pdf_10

    subroutine chisq_pdf_11(df, x, out, flags, status)
        real(c_double), intent(in) :: df(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_chisq_pdf, "chisq_pdf", [character(5) :: "df", "x"], &
                    [1, 1], df, x, out, flags, status)
    end subroutine chisq_pdf_11

    subroutine chisq_cdf_01(df, x, out, flags, status)
        real(c_double), intent(in) :: df, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_chisq_cdf, "chisq_cdf", [character(5) :: "df", "x"], &
                    [0, 1], [df], x, out, flags, status)
    end subroutine chisq_cdf_01

    subroutine chisq_cdf_10(df, x, out, flags, status)
        real(c_double), intent(in) :: df(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_chisq_cdf, "chisq_cdf", [character(5) :: "df", "x"], &
                    [1, 0], df, [x], out, flags, status)
    end subroutine chisq_cdf_10

    subroutine chisq_cdf_11(df, x, out, flags, status)
        real(c_double), intent(in) :: df(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_chisq_cdf, "chisq_cdf", [character(5) :: "df", "x"], &
                    [1, 1], df, x, out, flags, status)
    end subroutine chisq_cdf_11

    subroutine chisq_quantile_01(df, prob, out, flags, status)
        real(c_double), intent(in) :: df, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_chisq_quantile, "chisq_quantile", [character(5) :: "df", "prob"], &
                    [0, 1], [df], prob, out, flags, status)
    end subroutine chisq_quantile_01

    subroutine chisq_quantile_10(df, prob, out, flags, status)
        real(c_double), intent(in) :: df(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_chisq_quantile, "chisq_quantile", [character(5) :: "df", "prob"], &
                    [1, 0], df, [prob], out, flags, status)
    end subroutine chisq_quantile_10

    subroutine chisq_quantile_11(df, prob, out, flags, status)
        real(c_double), intent(in) :: df(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_2(c_chisq_quantile, "chisq_quantile", [character(5) :: "df", "prob"], &
                    [1, 1], df, prob, out, flags, status)
    end subroutine chisq_quantile_11

    subroutine noncentral_beta_pdf_0001(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p, q, ncp, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_pdf, "noncentral_beta_pdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [0, 0, 0, 1], [p], [q], [ncp], x, out, flags, status)
    end subroutine noncentral_beta_pdf_0001

    subroutine noncentral_beta_pdf_0010(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p, q, ncp(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_pdf, "noncentral_beta_pdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [0, 0, 1, 0], [p], [q], ncp, [x], out, flags, status)
    end subroutine noncentral_beta_pdf_0010

    subroutine noncentral_beta_pdf_0011(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p, q, ncp(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_pdf, "noncentral_beta_pdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [0, 0, 1, 1], [p], [q], ncp, x, out, flags, status)
    end subroutine noncentral_beta_pdf_0011

    subroutine noncentral_beta_pdf_0100(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p, q(:), ncp, x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_pdf, "noncentral_beta_pdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [0, 1, 0, 0], [p], q, [ncp], [x], out, flags, status)
    end subroutine noncentral_beta_pdf_0100

    subroutine noncentral_beta_pdf_0101(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p, q(:), ncp, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_pdf, "noncentral_beta_pdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [0, 1, 0, 1], [p], q, [ncp], x, out, flags, status)
    end subroutine noncentral_beta_pdf_0101

    subroutine noncentral_beta_pdf_0110(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p, q(:), ncp(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_pdf, "noncentral_beta_pdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [0, 1, 1, 0], [p], q, ncp, [x], out, flags, status)
    end subroutine noncentral_beta_pdf_0110

    subroutine noncentral_beta_pdf_0111(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p, q(:), ncp(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_pdf, "noncentral_beta_pdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [0, 1, 1, 1], [p], q, ncp, x, out, flags, status)
    end subroutine noncentral_beta_pdf_0111

    subroutine noncentral_beta_pdf_1000(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q, ncp, x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_pdf, "noncentral_beta_pdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [1, 0, 0, 0], p, [q], [ncp], [x], out, flags, status)
    end subroutine noncentral_beta_pdf_1000

    subroutine noncentral_beta_pdf_1001(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q, ncp, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_pdf, "noncentral_beta_pdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [1, 0, 0, 1], p, [q], [ncp], x, out, flags, status)
    end subroutine noncentral_beta_pdf_1001

    subroutine noncentral_beta_pdf_1010(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q, ncp(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_pdf, "noncentral_beta_pdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [1, 0, 1, 0], p, [q], ncp, [x], out, flags, status)
    end subroutine noncentral_beta_pdf_1010

    subroutine noncentral_beta_pdf_1011(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q, ncp(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_pdf, "noncentral_beta_pdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [1, 0, 1, 1], p, [q], ncp, x, out, flags, status)
    end subroutine noncentral_beta_pdf_1011

    subroutine noncentral_beta_pdf_1100(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), ncp, x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_pdf, "noncentral_beta_pdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [1, 1, 0, 0], p, q, [ncp], [x], out, flags, status)
    end subroutine noncentral_beta_pdf_1100

    subroutine noncentral_beta_pdf_1101(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), ncp, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_pdf, "noncentral_beta_pdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [1, 1, 0, 1], p, q, [ncp], x, out, flags, status)
    end subroutine noncentral_beta_pdf_1101

    subroutine noncentral_beta_pdf_1110(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), ncp(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_pdf, "noncentral_beta_pdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [1, 1, 1, 0], p, q, ncp, [x], out, flags, status)
    end subroutine noncentral_beta_pdf_1110

    subroutine noncentral_beta_pdf_1111(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), ncp(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_pdf, "noncentral_beta_pdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [1, 1, 1, 1], p, q, ncp, x, out, flags, status)
    end subroutine noncentral_beta_pdf_1111

    subroutine noncentral_beta_cdf_0001(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p, q, ncp, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_cdf, "noncentral_beta_cdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [0, 0, 0, 1], [p], [q], [ncp], x, out, flags, status)
    end subroutine noncentral_beta_cdf_0001

    subroutine noncentral_beta_cdf_0010(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p, q, ncp(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_cdf, "noncentral_beta_cdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [0, 0, 1, 0], [p], [q], ncp, [x], out, flags, status)
    end subroutine noncentral_beta_cdf_0010

    subroutine noncentral_beta_cdf_0011(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p, q, ncp(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_cdf, "noncentral_beta_cdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [0, 0, 1, 1], [p], [q], ncp, x, out, flags, status)
    end subroutine noncentral_beta_cdf_0011

    subroutine noncentral_beta_cdf_0100(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p, q(:), ncp, x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_cdf, "noncentral_beta_cdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [0, 1, 0, 0], [p], q, [ncp], [x], out, flags, status)
    end subroutine noncentral_beta_cdf_0100

    subroutine noncentral_beta_cdf_0101(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p, q(:), ncp, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_cdf, "noncentral_beta_cdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [0, 1, 0, 1], [p], q, [ncp], x, out, flags, status)
    end subroutine noncentral_beta_cdf_0101

    subroutine noncentral_beta_cdf_0110(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p, q(:), ncp(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_cdf, "noncentral_beta_cdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [0, 1, 1, 0], [p], q, ncp, [x], out, flags, status)
    end subroutine noncentral_beta_cdf_0110

    subroutine noncentral_beta_cdf_0111(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p, q(:), ncp(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_cdf, "noncentral_beta_cdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [0, 1, 1, 1], [p], q, ncp, x, out, flags, status)
    end subroutine noncentral_beta_cdf_0111

    subroutine noncentral_beta_cdf_1000(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q, ncp, x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_cdf, "noncentral_beta_cdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [1, 0, 0, 0], p, [q], [ncp], [x], out, flags, status)
    end subroutine noncentral_beta_cdf_1000

    subroutine noncentral_beta_cdf_1001(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q, ncp, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_cdf, "noncentral_beta_cdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [1, 0, 0, 1], p, [q], [ncp], x, out, flags, status)
    end subroutine noncentral_beta_cdf_1001

    subroutine noncentral_beta_cdf_1010(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q, ncp(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_cdf, "noncentral_beta_cdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [1, 0, 1, 0], p, [q], ncp, [x], out, flags, status)
    end subroutine noncentral_beta_cdf_1010

    subroutine noncentral_beta_cdf_1011(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q, ncp(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_cdf, "noncentral_beta_cdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [1, 0, 1, 1], p, [q], ncp, x, out, flags, status)
    end subroutine noncentral_beta_cdf_1011

    subroutine noncentral_beta_cdf_1100(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), ncp, x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_cdf, "noncentral_beta_cdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [1, 1, 0, 0], p, q, [ncp], [x], out, flags, status)
    end subroutine noncentral_beta_cdf_1100

    subroutine noncentral_beta_cdf_1101(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), ncp, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_cdf, "noncentral_beta_cdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [1, 1, 0, 1], p, q, [ncp], x, out, flags, status)
    end subroutine noncentral_beta_cdf_1101

    subroutine noncentral_beta_cdf_1110(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), ncp(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_cdf, "noncentral_beta_cdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [1, 1, 1, 0], p, q, ncp, [x], out, flags, status)
    end subroutine noncentral_beta_cdf_1110

    subroutine noncentral_beta_cdf_1111(p, q, ncp, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), ncp(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_cdf, "noncentral_beta_cdf", [character(5) :: "p", "q", "ncp", "x"], &
                    [1, 1, 1, 1], p, q, ncp, x, out, flags, status)
    end subroutine noncentral_beta_cdf_1111

    subroutine noncentral_beta_quantile_0001(p, q, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: p, q, ncp, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_quantile, "noncentral_beta_quantile", [character(5) :: "p", "q", "ncp", "prob"], &
                    [0, 0, 0, 1], [p], [q], [ncp], prob, out, flags, status)
    end subroutine noncentral_beta_quantile_0001

    subroutine noncentral_beta_quantile_0010(p, q, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: p, q, ncp(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_quantile, "noncentral_beta_quantile", [character(5) :: "p", "q", "ncp", "prob"], &
                    [0, 0, 1, 0], [p], [q], ncp, [prob], out, flags, status)
    end subroutine noncentral_beta_quantile_0010

    subroutine noncentral_beta_quantile_0011(p, q, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: p, q, ncp(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_quantile, "noncentral_beta_quantile", [character(5) :: "p", "q", "ncp", "prob"], &
                    [0, 0, 1, 1], [p], [q], ncp, prob, out, flags, status)
    end subroutine noncentral_beta_quantile_0011

    subroutine noncentral_beta_quantile_0100(p, q, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: p, q(:), ncp, prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_quantile, "noncentral_beta_quantile", [character(5) :: "p", "q", "ncp", "prob"], &
                    [0, 1, 0, 0], [p], q, [ncp], [prob], out, flags, status)
    end subroutine noncentral_beta_quantile_0100

    subroutine noncentral_beta_quantile_0101(p, q, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: p, q(:), ncp, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_quantile, "noncentral_beta_quantile", [character(5) :: "p", "q", "ncp", "prob"], &
                    [0, 1, 0, 1], [p], q, [ncp], prob, out, flags, status)
    end subroutine noncentral_beta_quantile_0101

    subroutine noncentral_beta_quantile_0110(p, q, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: p, q(:), ncp(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_quantile, "noncentral_beta_quantile", [character(5) :: "p", "q", "ncp", "prob"], &
                    [0, 1, 1, 0], [p], q, ncp, [prob], out, flags, status)
    end subroutine noncentral_beta_quantile_0110

    subroutine noncentral_beta_quantile_0111(p, q, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: p, q(:), ncp(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_quantile, "noncentral_beta_quantile", [character(5) :: "p", "q", "ncp", "prob"], &
                    [0, 1, 1, 1], [p], q, ncp, prob, out, flags, status)
    end subroutine noncentral_beta_quantile_0111

    subroutine noncentral_beta_quantile_1000(p, q, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), q, ncp, prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_quantile, "noncentral_beta_quantile", [character(5) :: "p", "q", "ncp", "prob"], &
                    [1, 0, 0, 0], p, [q], [ncp], [prob], out, flags, status)
    end subroutine noncentral_beta_quantile_1000

    subroutine noncentral_beta_quantile_1001(p, q, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), q, ncp, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_quantile, "noncentral_beta_quantile", [character(5) :: "p", "q", "ncp", "prob"], &
                    [1, 0, 0, 1], p, [q], [ncp], prob, out, flags, status)
    end subroutine noncentral_beta_quantile_1001

    subroutine noncentral_beta_quantile_1010(p, q, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), q, ncp(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_quantile, "noncentral_beta_quantile", [character(5) :: "p", "q", "ncp", "prob"], &
                    [1, 0, 1, 0], p, [q], ncp, [prob], out, flags, status)
    end subroutine noncentral_beta_quantile_1010

    subroutine noncentral_beta_quantile_1011(p, q, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), q, ncp(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_quantile, "noncentral_beta_quantile", [character(5) :: "p", "q", "ncp", "prob"], &
                    [1, 0, 1, 1], p, [q], ncp, prob, out, flags, status)
    end subroutine noncentral_beta_quantile_1011

    subroutine noncentral_beta_quantile_1100(p, q, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), ncp, prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_quantile, "noncentral_beta_quantile", [character(5) :: "p", "q", "ncp", "prob"], &
                    [1, 1, 0, 0], p, q, [ncp], [prob], out, flags, status)
    end subroutine noncentral_beta_quantile_1100

    subroutine noncentral_beta_quantile_1101(p, q, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), ncp, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_quantile, "noncentral_beta_quantile", [character(5) :: "p", "q", "ncp", "prob"], &
                    [1, 1, 0, 1], p, q, [ncp], prob, out, flags, status)
    end subroutine noncentral_beta_quantile_1101

    subroutine noncentral_beta_quantile_1110(p, q, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), ncp(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_quantile, "noncentral_beta_quantile", [character(5) :: "p", "q", "ncp", "prob"], &
                    [1, 1, 1, 0], p, q, ncp, [prob], out, flags, status)
    end subroutine noncentral_beta_quantile_1110

    subroutine noncentral_beta_quantile_1111(p, q, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), ncp(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_quantile, "noncentral_beta_quantile", [character(5) :: "p", "q", "ncp", "prob"], &
                    [1, 1, 1, 1], p, q, ncp, prob, out, flags, status)
    end subroutine noncentral_beta_quantile_1111

    subroutine noncentral_beta_solve_ncp_0001(p, q, x, prob, out, flags, status)
        real(c_double), intent(in) :: p, q, x, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_solve_ncp, "noncentral_beta_solve_ncp", [character(5) :: "p", "q", "x", "prob"], &
                    [0, 0, 0, 1], [p], [q], [x], prob, out, flags, status)
    end subroutine noncentral_beta_solve_ncp_0001

    subroutine noncentral_beta_solve_ncp_0010(p, q, x, prob, out, flags, status)
        real(c_double), intent(in) :: p, q, x(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_solve_ncp, "noncentral_beta_solve_ncp", [character(5) :: "p", "q", "x", "prob"], &
                    [0, 0, 1, 0], [p], [q], x, [prob], out, flags, status)
    end subroutine noncentral_beta_solve_ncp_0010

    subroutine noncentral_beta_solve_ncp_0011(p, q, x, prob, out, flags, status)
        real(c_double), intent(in) :: p, q, x(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_solve_ncp, "noncentral_beta_solve_ncp", [character(5) :: "p", "q", "x", "prob"], &
                    [0, 0, 1, 1], [p], [q], x, prob, out, flags, status)
    end subroutine noncentral_beta_solve_ncp_0011

    subroutine noncentral_beta_solve_ncp_0100(p, q, x, prob, out, flags, status)
        real(c_double), intent(in) :: p, q(:), x, prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_solve_ncp, "noncentral_beta_solve_ncp", [character(5) :: "p", "q", "x", "prob"], &
                    [0, 1, 0, 0], [p], q, [x], [prob], out, flags, status)
    end subroutine noncentral_beta_solve_ncp_0100

    subroutine noncentral_beta_solve_ncp_0101(p, q, x, prob, out, flags, status)
        real(c_double), intent(in) :: p, q(:), x, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_solve_ncp, "noncentral_beta_solve_ncp", [character(5) :: "p", "q", "x", "prob"], &
                    [0, 1, 0, 1], [p], q, [x], prob, out, flags, status)
    end subroutine noncentral_beta_solve_ncp_0101

    subroutine noncentral_beta_solve_ncp_0110(p, q, x, prob, out, flags, status)
        real(c_double), intent(in) :: p, q(:), x(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_solve_ncp, "noncentral_beta_solve_ncp", [character(5) :: "p", "q", "x", "prob"], &
                    [0, 1, 1, 0], [p], q, x, [prob], out, flags, status)
    end subroutine noncentral_beta_solve_ncp_0110

    subroutine noncentral_beta_solve_ncp_0111(p, q, x, prob, out, flags, status)
        real(c_double), intent(in) :: p, q(:), x(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_solve_ncp, "noncentral_beta_solve_ncp", [character(5) :: "p", "q", "x", "prob"], &
                    [0, 1, 1, 1], [p], q, x, prob, out, flags, status)
    end subroutine noncentral_beta_solve_ncp_0111

    subroutine noncentral_beta_solve_ncp_1000(p, q, x, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), q, x, prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_solve_ncp, "noncentral_beta_solve_ncp", [character(5) :: "p", "q", "x", "prob"], &
                    [1, 0, 0, 0], p, [q], [x], [prob], out, flags, status)
    end subroutine noncentral_beta_solve_ncp_1000

    subroutine noncentral_beta_solve_ncp_1001(p, q, x, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), q, x, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_solve_ncp, "noncentral_beta_solve_ncp", [character(5) :: "p", "q", "x", "prob"], &
                    [1, 0, 0, 1], p, [q], [x], prob, out, flags, status)
    end subroutine noncentral_beta_solve_ncp_1001

    subroutine noncentral_beta_solve_ncp_1010(p, q, x, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), q, x(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_solve_ncp, "noncentral_beta_solve_ncp", [character(5) :: "p", "q", "x", "prob"], &
                    [1, 0, 1, 0], p, [q], x, [prob], out, flags, status)
    end subroutine noncentral_beta_solve_ncp_1010

    subroutine noncentral_beta_solve_ncp_1011(p, q, x, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), q, x(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_solve_ncp, "noncentral_beta_solve_ncp", [character(5) :: "p", "q", "x", "prob"], &
                    [1, 0, 1, 1], p, [q], x, prob, out, flags, status)
    end subroutine noncentral_beta_solve_ncp_1011

    subroutine noncentral_beta_solve_ncp_1100(p, q, x, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), x, prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_solve_ncp, "noncentral_beta_solve_ncp", [character(5) :: "p", "q", "x", "prob"], &
                    [1, 1, 0, 0], p, q, [x], [prob], out, flags, status)
    end subroutine noncentral_beta_solve_ncp_1100

    subroutine noncentral_beta_solve_ncp_1101(p, q, x, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), x, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_solve_ncp, "noncentral_beta_solve_ncp", [character(5) :: "p", "q", "x", "prob"], &
                    [1, 1, 0, 1], p, q, [x], prob, out, flags, status)
    end subroutine noncentral_beta_solve_ncp_1101

    subroutine noncentral_beta_solve_ncp_1110(p, q, x, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), x(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_solve_ncp, "noncentral_beta_solve_ncp", [character(5) :: "p", "q", "x", "prob"], &
                    [1, 1, 1, 0], p, q, x, [prob], out, flags, status)
    end subroutine noncentral_beta_solve_ncp_1110

    subroutine noncentral_beta_solve_ncp_1111(p, q, x, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), x(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_beta_solve_ncp, "noncentral_beta_solve_ncp", [character(5) :: "p", "q", "x", "prob"], &
                    [1, 1, 1, 1], p, q, x, prob, out, flags, status)
    end subroutine noncentral_beta_solve_ncp_1111

    subroutine noncentral_f_pdf_0001(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1, df2, ncp, f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_pdf, "noncentral_f_pdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [0, 0, 0, 1], [df1], [df2], [ncp], f, out, flags, status)
    end subroutine noncentral_f_pdf_0001

    subroutine noncentral_f_pdf_0010(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1, df2, ncp(:), f
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_pdf, "noncentral_f_pdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [0, 0, 1, 0], [df1], [df2], ncp, [f], out, flags, status)
    end subroutine noncentral_f_pdf_0010

    subroutine noncentral_f_pdf_0011(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1, df2, ncp(:), f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_pdf, "noncentral_f_pdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [0, 0, 1, 1], [df1], [df2], ncp, f, out, flags, status)
    end subroutine noncentral_f_pdf_0011

    subroutine noncentral_f_pdf_0100(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), ncp, f
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_pdf, "noncentral_f_pdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [0, 1, 0, 0], [df1], df2, [ncp], [f], out, flags, status)
    end subroutine noncentral_f_pdf_0100

    subroutine noncentral_f_pdf_0101(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), ncp, f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_pdf, "noncentral_f_pdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [0, 1, 0, 1], [df1], df2, [ncp], f, out, flags, status)
    end subroutine noncentral_f_pdf_0101

    subroutine noncentral_f_pdf_0110(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), ncp(:), f
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_pdf, "noncentral_f_pdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [0, 1, 1, 0], [df1], df2, ncp, [f], out, flags, status)
    end subroutine noncentral_f_pdf_0110

    subroutine noncentral_f_pdf_0111(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), ncp(:), f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_pdf, "noncentral_f_pdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [0, 1, 1, 1], [df1], df2, ncp, f, out, flags, status)
    end subroutine noncentral_f_pdf_0111

    subroutine noncentral_f_pdf_1000(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, ncp, f
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_pdf, "noncentral_f_pdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [1, 0, 0, 0], df1, [df2], [ncp], [f], out, flags, status)
    end subroutine noncentral_f_pdf_1000

    subroutine noncentral_f_pdf_1001(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, ncp, f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_pdf, "noncentral_f_pdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [1, 0, 0, 1], df1, [df2], [ncp], f, out, flags, status)
    end subroutine noncentral_f_pdf_1001

    subroutine noncentral_f_pdf_1010(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, ncp(:), f
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_pdf, "noncentral_f_pdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [1, 0, 1, 0], df1, [df2], ncp, [f], out, flags, status)
    end subroutine noncentral_f_pdf_1010

    subroutine noncentral_f_pdf_1011(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, ncp(:), f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_pdf, "noncentral_f_pdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [1, 0, 1, 1], df1, [df2], ncp, f, out, flags, status)
    end subroutine noncentral_f_pdf_1011

    subroutine noncentral_f_pdf_1100(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), ncp, f
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_pdf, "noncentral_f_pdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [1, 1, 0, 0], df1, df2, [ncp], [f], out, flags, status)
    end subroutine noncentral_f_pdf_1100

    subroutine noncentral_f_pdf_1101(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), ncp, f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_pdf, "noncentral_f_pdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [1, 1, 0, 1], df1, df2, [ncp], f, out, flags, status)
    end subroutine noncentral_f_pdf_1101

    subroutine noncentral_f_pdf_1110(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), ncp(:), f
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_pdf, "noncentral_f_pdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [1, 1, 1, 0], df1, df2, ncp, [f], out, flags, status)
    end subroutine noncentral_f_pdf_1110

    subroutine noncentral_f_pdf_1111(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), ncp(:), f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_pdf, "noncentral_f_pdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [1, 1, 1, 1], df1, df2, ncp, f, out, flags, status)
    end subroutine noncentral_f_pdf_1111

    subroutine noncentral_f_cdf_0001(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1, df2, ncp, f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_cdf, "noncentral_f_cdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [0, 0, 0, 1], [df1], [df2], [ncp], f, out, flags, status)
    end subroutine noncentral_f_cdf_0001

    subroutine noncentral_f_cdf_0010(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1, df2, ncp(:), f
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_cdf, "noncentral_f_cdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [0, 0, 1, 0], [df1], [df2], ncp, [f], out, flags, status)
    end subroutine noncentral_f_cdf_0010

    subroutine noncentral_f_cdf_0011(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1, df2, ncp(:), f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_cdf, "noncentral_f_cdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [0, 0, 1, 1], [df1], [df2], ncp, f, out, flags, status)
    end subroutine noncentral_f_cdf_0011

    subroutine noncentral_f_cdf_0100(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), ncp, f
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_cdf, "noncentral_f_cdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [0, 1, 0, 0], [df1], df2, [ncp], [f], out, flags, status)
    end subroutine noncentral_f_cdf_0100

    subroutine noncentral_f_cdf_0101(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), ncp, f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_cdf, "noncentral_f_cdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [0, 1, 0, 1], [df1], df2, [ncp], f, out, flags, status)
    end subroutine noncentral_f_cdf_0101

    subroutine noncentral_f_cdf_0110(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), ncp(:), f
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_cdf, "noncentral_f_cdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [0, 1, 1, 0], [df1], df2, ncp, [f], out, flags, status)
    end subroutine noncentral_f_cdf_0110

    subroutine noncentral_f_cdf_0111(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), ncp(:), f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_cdf, "noncentral_f_cdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [0, 1, 1, 1], [df1], df2, ncp, f, out, flags, status)
    end subroutine noncentral_f_cdf_0111

    subroutine noncentral_f_cdf_1000(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, ncp, f
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_cdf, "noncentral_f_cdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [1, 0, 0, 0], df1, [df2], [ncp], [f], out, flags, status)
    end subroutine noncentral_f_cdf_1000

    subroutine noncentral_f_cdf_1001(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, ncp, f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_cdf, "noncentral_f_cdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [1, 0, 0, 1], df1, [df2], [ncp], f, out, flags, status)
    end subroutine noncentral_f_cdf_1001

    subroutine noncentral_f_cdf_1010(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, ncp(:), f
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_cdf, "noncentral_f_cdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [1, 0, 1, 0], df1, [df2], ncp, [f], out, flags, status)
    end subroutine noncentral_f_cdf_1010

    subroutine noncentral_f_cdf_1011(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, ncp(:), f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_cdf, "noncentral_f_cdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [1, 0, 1, 1], df1, [df2], ncp, f, out, flags, status)
    end subroutine noncentral_f_cdf_1011

    subroutine noncentral_f_cdf_1100(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), ncp, f
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_cdf, "noncentral_f_cdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [1, 1, 0, 0], df1, df2, [ncp], [f], out, flags, status)
    end subroutine noncentral_f_cdf_1100

    subroutine noncentral_f_cdf_1101(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), ncp, f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_cdf, "noncentral_f_cdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [1, 1, 0, 1], df1, df2, [ncp], f, out, flags, status)
    end subroutine noncentral_f_cdf_1101

    subroutine noncentral_f_cdf_1110(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), ncp(:), f
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_cdf, "noncentral_f_cdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [1, 1, 1, 0], df1, df2, ncp, [f], out, flags, status)
    end subroutine noncentral_f_cdf_1110

    subroutine noncentral_f_cdf_1111(df1, df2, ncp, f, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), ncp(:), f(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_cdf, "noncentral_f_cdf", [character(5) :: "df1", "df2", "ncp", "f"], &
                    [1, 1, 1, 1], df1, df2, ncp, f, out, flags, status)
    end subroutine noncentral_f_cdf_1111

    subroutine noncentral_f_quantile_0001(df1, df2, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df1, df2, ncp, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_quantile, "noncentral_f_quantile", [character(5) :: "df1", "df2", "ncp", "prob"], &
                    [0, 0, 0, 1], [df1], [df2], [ncp], prob, out, flags, status)
    end subroutine noncentral_f_quantile_0001

    subroutine noncentral_f_quantile_0010(df1, df2, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df1, df2, ncp(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_quantile, "noncentral_f_quantile", [character(5) :: "df1", "df2", "ncp", "prob"], &
                    [0, 0, 1, 0], [df1], [df2], ncp, [prob], out, flags, status)
    end subroutine noncentral_f_quantile_0010

    subroutine noncentral_f_quantile_0011(df1, df2, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df1, df2, ncp(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_quantile, "noncentral_f_quantile", [character(5) :: "df1", "df2", "ncp", "prob"], &
                    [0, 0, 1, 1], [df1], [df2], ncp, prob, out, flags, status)
    end subroutine noncentral_f_quantile_0011

    subroutine noncentral_f_quantile_0100(df1, df2, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), ncp, prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_quantile, "noncentral_f_quantile", [character(5) :: "df1", "df2", "ncp", "prob"], &
                    [0, 1, 0, 0], [df1], df2, [ncp], [prob], out, flags, status)
    end subroutine noncentral_f_quantile_0100

    subroutine noncentral_f_quantile_0101(df1, df2, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), ncp, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_quantile, "noncentral_f_quantile", [character(5) :: "df1", "df2", "ncp", "prob"], &
                    [0, 1, 0, 1], [df1], df2, [ncp], prob, out, flags, status)
    end subroutine noncentral_f_quantile_0101

    subroutine noncentral_f_quantile_0110(df1, df2, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), ncp(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_quantile, "noncentral_f_quantile", [character(5) :: "df1", "df2", "ncp", "prob"], &
                    [0, 1, 1, 0], [df1], df2, ncp, [prob], out, flags, status)
    end subroutine noncentral_f_quantile_0110

    subroutine noncentral_f_quantile_0111(df1, df2, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), ncp(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_quantile, "noncentral_f_quantile", [character(5) :: "df1", "df2", "ncp", "prob"], &
                    [0, 1, 1, 1], [df1], df2, ncp, prob, out, flags, status)
    end subroutine noncentral_f_quantile_0111

    subroutine noncentral_f_quantile_1000(df1, df2, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, ncp, prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_quantile, "noncentral_f_quantile", [character(5) :: "df1", "df2", "ncp", "prob"], &
                    [1, 0, 0, 0], df1, [df2], [ncp], [prob], out, flags, status)
    end subroutine noncentral_f_quantile_1000

    subroutine noncentral_f_quantile_1001(df1, df2, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, ncp, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_quantile, "noncentral_f_quantile", [character(5) :: "df1", "df2", "ncp", "prob"], &
                    [1, 0, 0, 1], df1, [df2], [ncp], prob, out, flags, status)
    end subroutine noncentral_f_quantile_1001

    subroutine noncentral_f_quantile_1010(df1, df2, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, ncp(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_quantile, "noncentral_f_quantile", [character(5) :: "df1", "df2", "ncp", "prob"], &
                    [1, 0, 1, 0], df1, [df2], ncp, [prob], out, flags, status)
    end subroutine noncentral_f_quantile_1010

    subroutine noncentral_f_quantile_1011(df1, df2, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, ncp(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_quantile, "noncentral_f_quantile", [character(5) :: "df1", "df2", "ncp", "prob"], &
                    [1, 0, 1, 1], df1, [df2], ncp, prob, out, flags, status)
    end subroutine noncentral_f_quantile_1011

    subroutine noncentral_f_quantile_1100(df1, df2, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), ncp, prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_quantile, "noncentral_f_quantile", [character(5) :: "df1", "df2", "ncp", "prob"], &
                    [1, 1, 0, 0], df1, df2, [ncp], [prob], out, flags, status)
    end subroutine noncentral_f_quantile_1100

    subroutine noncentral_f_quantile_1101(df1, df2, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), ncp, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_quantile, "noncentral_f_quantile", [character(5) :: "df1", "df2", "ncp", "prob"], &
                    [1, 1, 0, 1], df1, df2, [ncp], prob, out, flags, status)
    end subroutine noncentral_f_quantile_1101

    subroutine noncentral_f_quantile_1110(df1, df2, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), ncp(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_quantile, "noncentral_f_quantile", [character(5) :: "df1", "df2", "ncp", "prob"], &
                    [1, 1, 1, 0], df1, df2, ncp, [prob], out, flags, status)
    end subroutine noncentral_f_quantile_1110

    subroutine noncentral_f_quantile_1111(df1, df2, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), ncp(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_quantile, "noncentral_f_quantile", [character(5) :: "df1", "df2", "ncp", "prob"], &
                    [1, 1, 1, 1], df1, df2, ncp, prob, out, flags, status)
    end subroutine noncentral_f_quantile_1111

    subroutine noncentral_f_solve_ncp_0001(df1, df2, f, prob, out, flags, status)
        real(c_double), intent(in) :: df1, df2, f, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_solve_ncp, "noncentral_f_solve_ncp", [character(5) :: "df1", "df2", "f", "prob"], &
                    [0, 0, 0, 1], [df1], [df2], [f], prob, out, flags, status)
    end subroutine noncentral_f_solve_ncp_0001

    subroutine noncentral_f_solve_ncp_0010(df1, df2, f, prob, out, flags, status)
        real(c_double), intent(in) :: df1, df2, f(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_solve_ncp, "noncentral_f_solve_ncp", [character(5) :: "df1", "df2", "f", "prob"], &
                    [0, 0, 1, 0], [df1], [df2], f, [prob], out, flags, status)
    end subroutine noncentral_f_solve_ncp_0010

    subroutine noncentral_f_solve_ncp_0011(df1, df2, f, prob, out, flags, status)
        real(c_double), intent(in) :: df1, df2, f(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_solve_ncp, "noncentral_f_solve_ncp", [character(5) :: "df1", "df2", "f", "prob"], &
                    [0, 0, 1, 1], [df1], [df2], f, prob, out, flags, status)
    end subroutine noncentral_f_solve_ncp_0011

    subroutine noncentral_f_solve_ncp_0100(df1, df2, f, prob, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), f, prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_solve_ncp, "noncentral_f_solve_ncp", [character(5) :: "df1", "df2", "f", "prob"], &
                    [0, 1, 0, 0], [df1], df2, [f], [prob], out, flags, status)
    end subroutine noncentral_f_solve_ncp_0100

    subroutine noncentral_f_solve_ncp_0101(df1, df2, f, prob, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), f, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_solve_ncp, "noncentral_f_solve_ncp", [character(5) :: "df1", "df2", "f", "prob"], &
                    [0, 1, 0, 1], [df1], df2, [f], prob, out, flags, status)
    end subroutine noncentral_f_solve_ncp_0101

    subroutine noncentral_f_solve_ncp_0110(df1, df2, f, prob, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), f(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_solve_ncp, "noncentral_f_solve_ncp", [character(5) :: "df1", "df2", "f", "prob"], &
                    [0, 1, 1, 0], [df1], df2, f, [prob], out, flags, status)
    end subroutine noncentral_f_solve_ncp_0110

    subroutine noncentral_f_solve_ncp_0111(df1, df2, f, prob, out, flags, status)
        real(c_double), intent(in) :: df1, df2(:), f(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_solve_ncp, "noncentral_f_solve_ncp", [character(5) :: "df1", "df2", "f", "prob"], &
                    [0, 1, 1, 1], [df1], df2, f, prob, out, flags, status)
    end subroutine noncentral_f_solve_ncp_0111

    subroutine noncentral_f_solve_ncp_1000(df1, df2, f, prob, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, f, prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_solve_ncp, "noncentral_f_solve_ncp", [character(5) :: "df1", "df2", "f", "prob"], &
                    [1, 0, 0, 0], df1, [df2], [f], [prob], out, flags, status)
    end subroutine noncentral_f_solve_ncp_1000

    subroutine noncentral_f_solve_ncp_1001(df1, df2, f, prob, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, f, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_solve_ncp, "noncentral_f_solve_ncp", [character(5) :: "df1", "df2", "f", "prob"], &
                    [1, 0, 0, 1], df1, [df2], [f], prob, out, flags, status)
    end subroutine noncentral_f_solve_ncp_1001

    subroutine noncentral_f_solve_ncp_1010(df1, df2, f, prob, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, f(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_solve_ncp, "noncentral_f_solve_ncp", [character(5) :: "df1", "df2", "f", "prob"], &
                    [1, 0, 1, 0], df1, [df2], f, [prob], out, flags, status)
    end subroutine noncentral_f_solve_ncp_1010

    subroutine noncentral_f_solve_ncp_1011(df1, df2, f, prob, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2, f(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_solve_ncp, "noncentral_f_solve_ncp", [character(5) :: "df1", "df2", "f", "prob"], &
                    [1, 0, 1, 1], df1, [df2], f, prob, out, flags, status)
    end subroutine noncentral_f_solve_ncp_1011

    subroutine noncentral_f_solve_ncp_1100(df1, df2, f, prob, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), f, prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_solve_ncp, "noncentral_f_solve_ncp", [character(5) :: "df1", "df2", "f", "prob"], &
                    [1, 1, 0, 0], df1, df2, [f], [prob], out, flags, status)
    end subroutine noncentral_f_solve_ncp_1100

    subroutine noncentral_f_solve_ncp_1101(df1, df2, f, prob, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), f, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_solve_ncp, "noncentral_f_solve_ncp", [character(5) :: "df1", "df2", "f", "prob"], &
                    [1, 1, 0, 1], df1, df2, [f], prob, out, flags, status)
    end subroutine noncentral_f_solve_ncp_1101

    subroutine noncentral_f_solve_ncp_1110(df1, df2, f, prob, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), f(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_solve_ncp, "noncentral_f_solve_ncp", [character(5) :: "df1", "df2", "f", "prob"], &
                    [1, 1, 1, 0], df1, df2, f, [prob], out, flags, status)
    end subroutine noncentral_f_solve_ncp_1110

    subroutine noncentral_f_solve_ncp_1111(df1, df2, f, prob, out, flags, status)
        real(c_double), intent(in) :: df1(:), df2(:), f(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_4(c_noncentral_f_solve_ncp, "noncentral_f_solve_ncp", [character(5) :: "df1", "df2", "f", "prob"], &
                    [1, 1, 1, 1], df1, df2, f, prob, out, flags, status)
    end subroutine noncentral_f_solve_ncp_1111

    subroutine noncentral_student_pdf_001(df, ncp, t, out, flags, status)
        real(c_double), intent(in) :: df, ncp, t(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_pdf, "noncentral_student_pdf", [character(5) :: "df", "ncp", "t"], &
                    [0, 0, 1], [df], [ncp], t, out, flags, status)
    end subroutine noncentral_student_pdf_001

    subroutine noncentral_student_pdf_010(df, ncp, t, out, flags, status)
        real(c_double), intent(in) :: df, ncp(:), t
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_pdf, "noncentral_student_pdf", [character(5) :: "df", "ncp", "t"], &
                    [0, 1, 0], [df], ncp, [t], out, flags, status)
    end subroutine noncentral_student_pdf_010

    subroutine noncentral_student_pdf_011(df, ncp, t, out, flags, status)
        real(c_double), intent(in) :: df, ncp(:), t(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_pdf, "noncentral_student_pdf", [character(5) :: "df", "ncp", "t"], &
                    [0, 1, 1], [df], ncp, t, out, flags, status)
    end subroutine noncentral_student_pdf_011

    subroutine noncentral_student_pdf_100(df, ncp, t, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp, t
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_pdf, "noncentral_student_pdf", [character(5) :: "df", "ncp", "t"], &
                    [1, 0, 0], df, [ncp], [t], out, flags, status)
    end subroutine noncentral_student_pdf_100

    subroutine noncentral_student_pdf_101(df, ncp, t, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp, t(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_pdf, "noncentral_student_pdf", [character(5) :: "df", "ncp", "t"], &
                    [1, 0, 1], df, [ncp], t, out, flags, status)
    end subroutine noncentral_student_pdf_101

    subroutine noncentral_student_pdf_110(df, ncp, t, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp(:), t
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_pdf, "noncentral_student_pdf", [character(5) :: "df", "ncp", "t"], &
                    [1, 1, 0], df, ncp, [t], out, flags, status)
    end subroutine noncentral_student_pdf_110

    subroutine noncentral_student_pdf_111(df, ncp, t, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp(:), t(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_pdf, "noncentral_student_pdf", [character(5) :: "df", "ncp", "t"], &
                    [1, 1, 1], df, ncp, t, out, flags, status)
    end subroutine noncentral_student_pdf_111

    subroutine noncentral_student_cdf_001(df, ncp, t, out, flags, status)
        real(c_double), intent(in) :: df, ncp, t(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_cdf, "noncentral_student_cdf", [character(5) :: "df", "ncp", "t"], &
                    [0, 0, 1], [df], [ncp], t, out, flags, status)
    end subroutine noncentral_student_cdf_001

    subroutine noncentral_student_cdf_010(df, ncp, t, out, flags, status)
        real(c_double), intent(in) :: df, ncp(:), t
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_cdf, "noncentral_student_cdf", [character(5) :: "df", "ncp", "t"], &
                    [0, 1, 0], [df], ncp, [t], out, flags, status)
    end subroutine noncentral_student_cdf_010

    subroutine noncentral_student_cdf_011(df, ncp, t, out, flags, status)
        real(c_double), intent(in) :: df, ncp(:), t(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_cdf, "noncentral_student_cdf", [character(5) :: "df", "ncp", "t"], &
                    [0, 1, 1], [df], ncp, t, out, flags, status)
    end subroutine noncentral_student_cdf_011

    subroutine noncentral_student_cdf_100(df, ncp, t, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp, t
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_cdf, "noncentral_student_cdf", [character(5) :: "df", "ncp", "t"], &
                    [1, 0, 0], df, [ncp], [t], out, flags, status)
    end subroutine noncentral_student_cdf_100

    subroutine noncentral_student_cdf_101(df, ncp, t, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp, t(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_cdf, "noncentral_student_cdf", [character(5) :: "df", "ncp", "t"], &
                    [1, 0, 1], df, [ncp], t, out, flags, status)
    end subroutine noncentral_student_cdf_101

    subroutine noncentral_student_cdf_110(df, ncp, t, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp(:), t
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_cdf, "noncentral_student_cdf", [character(5) :: "df", "ncp", "t"], &
                    [1, 1, 0], df, ncp, [t], out, flags, status)
    end subroutine noncentral_student_cdf_110

    subroutine noncentral_student_cdf_111(df, ncp, t, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp(:), t(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_cdf, "noncentral_student_cdf", [character(5) :: "df", "ncp", "t"], &
                    [1, 1, 1], df, ncp, t, out, flags, status)
    end subroutine noncentral_student_cdf_111

    subroutine noncentral_student_quantile_001(df, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df, ncp, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_quantile, "noncentral_student_quantile", [character(5) :: "df", "ncp",&
            & "prob"], &
                    [0, 0, 1], [df], [ncp], prob, out, flags, status)
    end subroutine noncentral_student_quantile_001

    subroutine noncentral_student_quantile_010(df, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df, ncp(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_quantile, "noncentral_student_quantile", [character(5) :: "df", "ncp",&
            & "prob"], &
                    [0, 1, 0], [df], ncp, [prob], out, flags, status)
    end subroutine noncentral_student_quantile_010

    subroutine noncentral_student_quantile_011(df, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df, ncp(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_quantile, "noncentral_student_quantile", [character(5) :: "df", "ncp",&
            & "prob"], &
                    [0, 1, 1], [df], ncp, prob, out, flags, status)
    end subroutine noncentral_student_quantile_011

    subroutine noncentral_student_quantile_100(df, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp, prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_quantile, "noncentral_student_quantile", [character(5) :: "df", "ncp",&
            & "prob"], &
                    [1, 0, 0], df, [ncp], [prob], out, flags, status)
    end subroutine noncentral_student_quantile_100

    subroutine noncentral_student_quantile_101(df, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_quantile, "noncentral_student_quantile", [character(5) :: "df", "ncp",&
            & "prob"], &
                    [1, 0, 1], df, [ncp], prob, out, flags, status)
    end subroutine noncentral_student_quantile_101

    subroutine noncentral_student_quantile_110(df, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_quantile, "noncentral_student_quantile", [character(5) :: "df", "ncp",&
            & "prob"], &
                    [1, 1, 0], df, ncp, [prob], out, flags, status)
    end subroutine noncentral_student_quantile_110

    subroutine noncentral_student_quantile_111(df, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_quantile, "noncentral_student_quantile", [character(5) :: "df", "ncp",&
            & "prob"], &
                    [1, 1, 1], df, ncp, prob, out, flags, status)
    end subroutine noncentral_student_quantile_111

    subroutine noncentral_student_solve_ncp_001(df, t, prob, out, flags, status)
        real(c_double), intent(in) :: df, t, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_solve_ncp, "noncentral_student_solve_ncp", [character(5) :: "df", "t",&
            & "prob"], &
                    [0, 0, 1], [df], [t], prob, out, flags, status)
    end subroutine noncentral_student_solve_ncp_001

    subroutine noncentral_student_solve_ncp_010(df, t, prob, out, flags, status)
        real(c_double), intent(in) :: df, t(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_solve_ncp, "noncentral_student_solve_ncp", [character(5) :: "df", "t",&
            & "prob"], &
                    [0, 1, 0], [df], t, [prob], out, flags, status)
    end subroutine noncentral_student_solve_ncp_010

    subroutine noncentral_student_solve_ncp_011(df, t, prob, out, flags, status)
        real(c_double), intent(in) :: df, t(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_solve_ncp, "noncentral_student_solve_ncp", [character(5) :: "df", "t",&
            & "prob"], &
                    [0, 1, 1], [df], t, prob, out, flags, status)
    end subroutine noncentral_student_solve_ncp_011

    subroutine noncentral_student_solve_ncp_100(df, t, prob, out, flags, status)
        real(c_double), intent(in) :: df(:), t, prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_solve_ncp, "noncentral_student_solve_ncp", [character(5) :: "df", "t",&
            & "prob"], &
                    [1, 0, 0], df, [t], [prob], out, flags, status)
    end subroutine noncentral_student_solve_ncp_100

    subroutine noncentral_student_solve_ncp_101(df, t, prob, out, flags, status)
        real(c_double), intent(in) :: df(:), t, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_solve_ncp, "noncentral_student_solve_ncp", [character(5) :: "df", "t",&
            & "prob"], &
                    [1, 0, 1], df, [t], prob, out, flags, status)
    end subroutine noncentral_student_solve_ncp_101

    subroutine noncentral_student_solve_ncp_110(df, t, prob, out, flags, status)
        real(c_double), intent(in) :: df(:), t(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_solve_ncp, "noncentral_student_solve_ncp", [character(5) :: "df", "t",&
            & "prob"], &
                    [1, 1, 0], df, t, [prob], out, flags, status)
    end subroutine noncentral_student_solve_ncp_110

    subroutine noncentral_student_solve_ncp_111(df, t, prob, out, flags, status)
        real(c_double), intent(in) :: df(:), t(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_student_solve_ncp, "noncentral_student_solve_ncp", [character(5) :: "df", "t",&
            & "prob"], &
                    [1, 1, 1], df, t, prob, out, flags, status)
    end subroutine noncentral_student_solve_ncp_111

    subroutine noncentral_chisq_pdf_001(df, ncp, x, out, flags, status)
        real(c_double), intent(in) :: df, ncp, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_pdf, "noncentral_chisq_pdf", [character(5) :: "df", "ncp", "x"], &
                    [0, 0, 1], [df], [ncp], x, out, flags, status)
    end subroutine noncentral_chisq_pdf_001

    subroutine noncentral_chisq_pdf_010(df, ncp, x, out, flags, status)
        real(c_double), intent(in) :: df, ncp(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_pdf, "noncentral_chisq_pdf", [character(5) :: "df", "ncp", "x"], &
                    [0, 1, 0], [df], ncp, [x], out, flags, status)
    end subroutine noncentral_chisq_pdf_010

    subroutine noncentral_chisq_pdf_011(df, ncp, x, out, flags, status)
        real(c_double), intent(in) :: df, ncp(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_pdf, "noncentral_chisq_pdf", [character(5) :: "df", "ncp", "x"], &
                    [0, 1, 1], [df], ncp, x, out, flags, status)
    end subroutine noncentral_chisq_pdf_011

    subroutine noncentral_chisq_pdf_100(df, ncp, x, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp, x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_pdf, "noncentral_chisq_pdf", [character(5) :: "df", "ncp", "x"], &
                    [1, 0, 0], df, [ncp], [x], out, flags, status)
    end subroutine noncentral_chisq_pdf_100

    subroutine noncentral_chisq_pdf_101(df, ncp, x, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_pdf, "noncentral_chisq_pdf", [character(5) :: "df", "ncp", "x"], &
                    [1, 0, 1], df, [ncp], x, out, flags, status)
    end subroutine noncentral_chisq_pdf_101

    subroutine noncentral_chisq_pdf_110(df, ncp, x, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_pdf, "noncentral_chisq_pdf", [character(5) :: "df", "ncp", "x"], &
                    [1, 1, 0], df, ncp, [x], out, flags, status)
    end subroutine noncentral_chisq_pdf_110

    subroutine noncentral_chisq_pdf_111(df, ncp, x, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_pdf, "noncentral_chisq_pdf", [character(5) :: "df", "ncp", "x"], &
                    [1, 1, 1], df, ncp, x, out, flags, status)
    end subroutine noncentral_chisq_pdf_111

    subroutine noncentral_chisq_cdf_001(df, ncp, x, out, flags, status)
        real(c_double), intent(in) :: df, ncp, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_cdf, "noncentral_chisq_cdf", [character(5) :: "df", "ncp", "x"], &
                    [0, 0, 1], [df], [ncp], x, out, flags, status)
    end subroutine noncentral_chisq_cdf_001

    subroutine noncentral_chisq_cdf_010(df, ncp, x, out, flags, status)
        real(c_double), intent(in) :: df, ncp(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_cdf, "noncentral_chisq_cdf", [character(5) :: "df", "ncp", "x"], &
                    [0, 1, 0], [df], ncp, [x], out, flags, status)
    end subroutine noncentral_chisq_cdf_010

    subroutine noncentral_chisq_cdf_011(df, ncp, x, out, flags, status)
        real(c_double), intent(in) :: df, ncp(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_cdf, "noncentral_chisq_cdf", [character(5) :: "df", "ncp", "x"], &
                    [0, 1, 1], [df], ncp, x, out, flags, status)
    end subroutine noncentral_chisq_cdf_011

    subroutine noncentral_chisq_cdf_100(df, ncp, x, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp, x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_cdf, "noncentral_chisq_cdf", [character(5) :: "df", "ncp", "x"], &
                    [1, 0, 0], df, [ncp], [x], out, flags, status)
    end subroutine noncentral_chisq_cdf_100

    subroutine noncentral_chisq_cdf_101(df, ncp, x, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_cdf, "noncentral_chisq_cdf", [character(5) :: "df", "ncp", "x"], &
                    [1, 0, 1], df, [ncp], x, out, flags, status)
    end subroutine noncentral_chisq_cdf_101

    subroutine noncentral_chisq_cdf_110(df, ncp, x, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_cdf, "noncentral_chisq_cdf", [character(5) :: "df", "ncp", "x"], &
                    [1, 1, 0], df, ncp, [x], out, flags, status)
    end subroutine noncentral_chisq_cdf_110

    subroutine noncentral_chisq_cdf_111(df, ncp, x, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_cdf, "noncentral_chisq_cdf", [character(5) :: "df", "ncp", "x"], &
                    [1, 1, 1], df, ncp, x, out, flags, status)
    end subroutine noncentral_chisq_cdf_111

    subroutine noncentral_chisq_quantile_001(df, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df, ncp, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_quantile, "noncentral_chisq_quantile", [character(5) :: "df", "ncp", "prob"], &
                    [0, 0, 1], [df], [ncp], prob, out, flags, status)
    end subroutine noncentral_chisq_quantile_001

    subroutine noncentral_chisq_quantile_010(df, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df, ncp(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_quantile, "noncentral_chisq_quantile", [character(5) :: "df", "ncp", "prob"], &
                    [0, 1, 0], [df], ncp, [prob], out, flags, status)
    end subroutine noncentral_chisq_quantile_010

    subroutine noncentral_chisq_quantile_011(df, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df, ncp(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_quantile, "noncentral_chisq_quantile", [character(5) :: "df", "ncp", "prob"], &
                    [0, 1, 1], [df], ncp, prob, out, flags, status)
    end subroutine noncentral_chisq_quantile_011

    subroutine noncentral_chisq_quantile_100(df, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp, prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_quantile, "noncentral_chisq_quantile", [character(5) :: "df", "ncp", "prob"], &
                    [1, 0, 0], df, [ncp], [prob], out, flags, status)
    end subroutine noncentral_chisq_quantile_100

    subroutine noncentral_chisq_quantile_101(df, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_quantile, "noncentral_chisq_quantile", [character(5) :: "df", "ncp", "prob"], &
                    [1, 0, 1], df, [ncp], prob, out, flags, status)
    end subroutine noncentral_chisq_quantile_101

    subroutine noncentral_chisq_quantile_110(df, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_quantile, "noncentral_chisq_quantile", [character(5) :: "df", "ncp", "prob"], &
                    [1, 1, 0], df, ncp, [prob], out, flags, status)
    end subroutine noncentral_chisq_quantile_110

    subroutine noncentral_chisq_quantile_111(df, ncp, prob, out, flags, status)
        real(c_double), intent(in) :: df(:), ncp(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_quantile, "noncentral_chisq_quantile", [character(5) :: "df", "ncp", "prob"], &
                    [1, 1, 1], df, ncp, prob, out, flags, status)
    end subroutine noncentral_chisq_quantile_111

    subroutine noncentral_chisq_solve_ncp_001(df, x, prob, out, flags, status)
        real(c_double), intent(in) :: df, x, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_solve_ncp, "noncentral_chisq_solve_ncp", [character(5) :: "df", "x", "prob"], &
                    [0, 0, 1], [df], [x], prob, out, flags, status)
    end subroutine noncentral_chisq_solve_ncp_001

    subroutine noncentral_chisq_solve_ncp_010(df, x, prob, out, flags, status)
        real(c_double), intent(in) :: df, x(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_solve_ncp, "noncentral_chisq_solve_ncp", [character(5) :: "df", "x", "prob"], &
                    [0, 1, 0], [df], x, [prob], out, flags, status)
    end subroutine noncentral_chisq_solve_ncp_010

    subroutine noncentral_chisq_solve_ncp_011(df, x, prob, out, flags, status)
        real(c_double), intent(in) :: df, x(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_solve_ncp, "noncentral_chisq_solve_ncp", [character(5) :: "df", "x", "prob"], &
                    [0, 1, 1], [df], x, prob, out, flags, status)
    end subroutine noncentral_chisq_solve_ncp_011

    subroutine noncentral_chisq_solve_ncp_100(df, x, prob, out, flags, status)
        real(c_double), intent(in) :: df(:), x, prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_solve_ncp, "noncentral_chisq_solve_ncp", [character(5) :: "df", "x", "prob"], &
                    [1, 0, 0], df, [x], [prob], out, flags, status)
    end subroutine noncentral_chisq_solve_ncp_100

    subroutine noncentral_chisq_solve_ncp_101(df, x, prob, out, flags, status)
        real(c_double), intent(in) :: df(:), x, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_solve_ncp, "noncentral_chisq_solve_ncp", [character(5) :: "df", "x", "prob"], &
                    [1, 0, 1], df, [x], prob, out, flags, status)
    end subroutine noncentral_chisq_solve_ncp_101

    subroutine noncentral_chisq_solve_ncp_110(df, x, prob, out, flags, status)
        real(c_double), intent(in) :: df(:), x(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_solve_ncp, "noncentral_chisq_solve_ncp", [character(5) :: "df", "x", "prob"], &
                    [1, 1, 0], df, x, [prob], out, flags, status)
    end subroutine noncentral_chisq_solve_ncp_110

    subroutine noncentral_chisq_solve_ncp_111(df, x, prob, out, flags, status)
        real(c_double), intent(in) :: df(:), x(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_noncentral_chisq_solve_ncp, "noncentral_chisq_solve_ncp", [character(5) :: "df", "x", "prob"], &
                    [1, 1, 1], df, x, prob, out, flags, status)
    end subroutine noncentral_chisq_solve_ncp_111

    subroutine cdf_dp_001(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p, q, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_cdf_dp, "cdf_dp", [character(5) :: "p", "q", "x"], &
                    [0, 0, 1], [p], [q], x, out, flags, status)
    end subroutine cdf_dp_001

    subroutine cdf_dp_010(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p, q(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_cdf_dp, "cdf_dp", [character(5) :: "p", "q", "x"], &
                    [0, 1, 0], [p], q, [x], out, flags, status)
    end subroutine cdf_dp_010

    subroutine cdf_dp_011(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p, q(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_cdf_dp, "cdf_dp", [character(5) :: "p", "q", "x"], &
                    [0, 1, 1], [p], q, x, out, flags, status)
    end subroutine cdf_dp_011

    subroutine cdf_dp_100(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q, x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_cdf_dp, "cdf_dp", [character(5) :: "p", "q", "x"], &
                    [1, 0, 0], p, [q], [x], out, flags, status)
    end subroutine cdf_dp_100

    subroutine cdf_dp_101(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_cdf_dp, "cdf_dp", [character(5) :: "p", "q", "x"], &
                    [1, 0, 1], p, [q], x, out, flags, status)
    end subroutine cdf_dp_101

    subroutine cdf_dp_110(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_cdf_dp, "cdf_dp", [character(5) :: "p", "q", "x"], &
                    [1, 1, 0], p, q, [x], out, flags, status)
    end subroutine cdf_dp_110

    subroutine cdf_dp_111(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_cdf_dp, "cdf_dp", [character(5) :: "p", "q", "x"], &
                    [1, 1, 1], p, q, x, out, flags, status)
    end subroutine cdf_dp_111

    subroutine cdf_dq_001(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p, q, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_cdf_dq, "cdf_dq", [character(5) :: "p", "q", "x"], &
                    [0, 0, 1], [p], [q], x, out, flags, status)
    end subroutine cdf_dq_001

    subroutine cdf_dq_010(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p, q(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_cdf_dq, "cdf_dq", [character(5) :: "p", "q", "x"], &
                    [0, 1, 0], [p], q, [x], out, flags, status)
    end subroutine cdf_dq_010

    subroutine cdf_dq_011(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p, q(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_cdf_dq, "cdf_dq", [character(5) :: "p", "q", "x"], &
                    [0, 1, 1], [p], q, x, out, flags, status)
    end subroutine cdf_dq_011

    subroutine cdf_dq_100(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q, x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_cdf_dq, "cdf_dq", [character(5) :: "p", "q", "x"], &
                    [1, 0, 0], p, [q], [x], out, flags, status)
    end subroutine cdf_dq_100

    subroutine cdf_dq_101(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_cdf_dq, "cdf_dq", [character(5) :: "p", "q", "x"], &
                    [1, 0, 1], p, [q], x, out, flags, status)
    end subroutine cdf_dq_101

    subroutine cdf_dq_110(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_cdf_dq, "cdf_dq", [character(5) :: "p", "q", "x"], &
                    [1, 1, 0], p, q, [x], out, flags, status)
    end subroutine cdf_dq_110

    subroutine cdf_dq_111(p, q, x, out, flags, status)
        real(c_double), intent(in) :: p(:), q(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_cdf_dq, "cdf_dq", [character(5) :: "p", "q", "x"], &
                    [1, 1, 1], p, q, x, out, flags, status)
    end subroutine cdf_dq_111

    subroutine gamma_cdf_dshape_001(shape, scale, x, out, flags, status)
        real(c_double), intent(in) :: shape, scale, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_cdf_dshape, "gamma_cdf_dshape", [character(5) :: "shape", "scale", "x"], &
                    [0, 0, 1], [shape], [scale], x, out, flags, status)
    end subroutine gamma_cdf_dshape_001

    subroutine gamma_cdf_dshape_010(shape, scale, x, out, flags, status)
        real(c_double), intent(in) :: shape, scale(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_cdf_dshape, "gamma_cdf_dshape", [character(5) :: "shape", "scale", "x"], &
                    [0, 1, 0], [shape], scale, [x], out, flags, status)
    end subroutine gamma_cdf_dshape_010

    subroutine gamma_cdf_dshape_011(shape, scale, x, out, flags, status)
        real(c_double), intent(in) :: shape, scale(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_cdf_dshape, "gamma_cdf_dshape", [character(5) :: "shape", "scale", "x"], &
                    [0, 1, 1], [shape], scale, x, out, flags, status)
    end subroutine gamma_cdf_dshape_011

    subroutine gamma_cdf_dshape_100(shape, scale, x, out, flags, status)
        real(c_double), intent(in) :: shape(:), scale, x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_cdf_dshape, "gamma_cdf_dshape", [character(5) :: "shape", "scale", "x"], &
                    [1, 0, 0], shape, [scale], [x], out, flags, status)
    end subroutine gamma_cdf_dshape_100

    subroutine gamma_cdf_dshape_101(shape, scale, x, out, flags, status)
        real(c_double), intent(in) :: shape(:), scale, x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_cdf_dshape, "gamma_cdf_dshape", [character(5) :: "shape", "scale", "x"], &
                    [1, 0, 1], shape, [scale], x, out, flags, status)
    end subroutine gamma_cdf_dshape_101

    subroutine gamma_cdf_dshape_110(shape, scale, x, out, flags, status)
        real(c_double), intent(in) :: shape(:), scale(:), x
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_cdf_dshape, "gamma_cdf_dshape", [character(5) :: "shape", "scale", "x"], &
                    [1, 1, 0], shape, scale, [x], out, flags, status)
    end subroutine gamma_cdf_dshape_110

    subroutine gamma_cdf_dshape_111(shape, scale, x, out, flags, status)
        real(c_double), intent(in) :: shape(:), scale(:), x(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_gamma_cdf_dshape, "gamma_cdf_dshape", [character(5) :: "shape", "scale", "x"], &
                    [1, 1, 1], shape, scale, x, out, flags, status)
    end subroutine gamma_cdf_dshape_111

    subroutine solve_p_001(q, x, prob, out, flags, status)
        real(c_double), intent(in) :: q, x, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_solve_p, "solve_p", [character(5) :: "q", "x", "prob"], &
                    [0, 0, 1], [q], [x], prob, out, flags, status)
    end subroutine solve_p_001

    subroutine solve_p_010(q, x, prob, out, flags, status)
        real(c_double), intent(in) :: q, x(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_solve_p, "solve_p", [character(5) :: "q", "x", "prob"], &
                    [0, 1, 0], [q], x, [prob], out, flags, status)
    end subroutine solve_p_010

    subroutine solve_p_011(q, x, prob, out, flags, status)
        real(c_double), intent(in) :: q, x(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_solve_p, "solve_p", [character(5) :: "q", "x", "prob"], &
                    [0, 1, 1], [q], x, prob, out, flags, status)
    end subroutine solve_p_011

    subroutine solve_p_100(q, x, prob, out, flags, status)
        real(c_double), intent(in) :: q(:), x, prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_solve_p, "solve_p", [character(5) :: "q", "x", "prob"], &
                    [1, 0, 0], q, [x], [prob], out, flags, status)
    end subroutine solve_p_100

    subroutine solve_p_101(q, x, prob, out, flags, status)
        real(c_double), intent(in) :: q(:), x, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_solve_p, "solve_p", [character(5) :: "q", "x", "prob"], &
                    [1, 0, 1], q, [x], prob, out, flags, status)
    end subroutine solve_p_101

    subroutine solve_p_110(q, x, prob, out, flags, status)
        real(c_double), intent(in) :: q(:), x(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_solve_p, "solve_p", [character(5) :: "q", "x", "prob"], &
                    [1, 1, 0], q, x, [prob], out, flags, status)
    end subroutine solve_p_110

    subroutine solve_p_111(q, x, prob, out, flags, status)
        real(c_double), intent(in) :: q(:), x(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_solve_p, "solve_p", [character(5) :: "q", "x", "prob"], &
                    [1, 1, 1], q, x, prob, out, flags, status)
    end subroutine solve_p_111

    subroutine solve_q_001(p, x, prob, out, flags, status)
        real(c_double), intent(in) :: p, x, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_solve_q, "solve_q", [character(5) :: "p", "x", "prob"], &
                    [0, 0, 1], [p], [x], prob, out, flags, status)
    end subroutine solve_q_001

    subroutine solve_q_010(p, x, prob, out, flags, status)
        real(c_double), intent(in) :: p, x(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_solve_q, "solve_q", [character(5) :: "p", "x", "prob"], &
                    [0, 1, 0], [p], x, [prob], out, flags, status)
    end subroutine solve_q_010

    subroutine solve_q_011(p, x, prob, out, flags, status)
        real(c_double), intent(in) :: p, x(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_solve_q, "solve_q", [character(5) :: "p", "x", "prob"], &
                    [0, 1, 1], [p], x, prob, out, flags, status)
    end subroutine solve_q_011

    subroutine solve_q_100(p, x, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), x, prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_solve_q, "solve_q", [character(5) :: "p", "x", "prob"], &
                    [1, 0, 0], p, [x], [prob], out, flags, status)
    end subroutine solve_q_100

    subroutine solve_q_101(p, x, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), x, prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_solve_q, "solve_q", [character(5) :: "p", "x", "prob"], &
                    [1, 0, 1], p, [x], prob, out, flags, status)
    end subroutine solve_q_101

    subroutine solve_q_110(p, x, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), x(:), prob
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_solve_q, "solve_q", [character(5) :: "p", "x", "prob"], &
                    [1, 1, 0], p, x, [prob], out, flags, status)
    end subroutine solve_q_110

    subroutine solve_q_111(p, x, prob, out, flags, status)
        real(c_double), intent(in) :: p(:), x(:), prob(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        call fill_3(c_solve_q, "solve_q", [character(5) :: "p", "x", "prob"], &
                    [1, 1, 1], p, x, prob, out, flags, status)
    end subroutine solve_q_111

    subroutine fill_2(c_function, routine, names, steps, a, b, out, flags, status)
        procedure(function_of_2) :: c_function
        character(*), intent(in) :: routine, names(2)
        integer, intent(in) :: steps(2)
        real(c_double), intent(in) :: a(:), b(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        integer(c_size_t) :: n, sizes(2)
        integer(c_ptrdiff_t) :: step(2)
        integer :: outcome

        n = size(out, kind=c_size_t)
        sizes = [size(a, kind=c_size_t), size(b, kind=c_size_t)]
        step = steps
        call check_sizes(routine, names, merge(n, sizes, steps == 0), n, outcome)
        if (outcome == 0) outcome = c_function(n, a, step(1), b, step(2), to_c_int(flags), out)
        if (present(status)) status = outcome
    end subroutine fill_2

    subroutine fill_3(c_function, routine, names, steps, a, b, c, out, flags, status)
        procedure(function_of_3) :: c_function
        character(*), intent(in) :: routine, names(3)
        integer, intent(in) :: steps(3)
        real(c_double), intent(in) :: a(:), b(:), c(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        integer(c_size_t) :: n, sizes(3)
        integer(c_ptrdiff_t) :: step(3)
        integer :: outcome

        n = size(out, kind=c_size_t)
        sizes = [size(a, kind=c_size_t), size(b, kind=c_size_t), size(c, kind=c_size_t)]
        step = steps
        call check_sizes(routine, names, merge(n, sizes, steps == 0), n, outcome)
        if (outcome == 0) outcome = c_function(n, a, step(1), b, step(2), c, step(3), to_c_int(flags), out)
        if (present(status)) status = outcome
    end subroutine fill_3

    subroutine fill_4(c_function, routine, names, steps, a, b, c, d, out, flags, status)
        procedure(function_of_4) :: c_function
        character(*), intent(in) :: routine, names(4)
        integer, intent(in) :: steps(4)
        real(c_double), intent(in) :: a(:), b(:), c(:), d(:)
        real(c_double), intent(inout) :: out(:)
        integer, intent(in), optional :: flags
        integer, intent(out), optional :: status
        integer(c_size_t) :: n, sizes(4)
        integer(c_ptrdiff_t) :: step(4)
        integer :: outcome

        n = size(out, kind=c_size_t)
        sizes = [size(a, kind=c_size_t), size(b, kind=c_size_t), size(c, kind=c_size_t), size(d, kind=c_size_t)]
        step = steps
        call check_sizes(routine, names, merge(n, sizes, steps == 0), n, outcome)
        if (outcome == 0) outcome = c_function(n, a, step(1), b, step(2), c, step(3), d, step(4), to_c_int(flags), out)
        if (present(status)) status = outcome
    end subroutine fill_4

    !> Every vector must be as long as out, or nothing is written.
    subroutine check_sizes(routine, names, sizes, n, outcome)
        character(*), intent(in) :: routine, names(:)
        integer(c_size_t), intent(in) :: sizes(:), n
        integer, intent(out) :: outcome
        integer :: i

        outcome = 0
        do i = 1, size(sizes)
            if (sizes(i) == n) cycle
            outcome = IBETA_ERROR_BUFFER
            call report(outcome, "ibeta_"//routine//"_array: "//trim(names(i))//" has "//trim(decimal(sizes(i))) &
                        //" elements, but out has "//trim(decimal(n)))
            return
        end do
    end subroutine check_sizes
end module ibeta_arrays

!> Exact text in, any number of digits out. An error gives the empty string.
module ibeta_texts
    use, intrinsic :: iso_c_binding, only: c_char, c_int, c_null_char, c_size_t
    use ibeta_constants, only: IBETA_FIRST_ERROR, IBETA_MAX_DIGITS
    use ibeta_statuses, only: to_c_int, to_c_string
    implicit none
    private
    public :: ibeta_pdf_str
    public :: ibeta_cdf_str
    public :: ibeta_quantile_str
    public :: ibeta_lnbeta_str
    public :: ibeta_student_pdf_str
    public :: ibeta_student_cdf_str
    public :: ibeta_student_quantile_str
    public :: ibeta_f_pdf_str
    public :: ibeta_f_cdf_str
    public :: ibeta_f_quantile_str
    public :: ibeta_binomial_pdf_str
    public :: ibeta_binomial_cdf_str
    public :: ibeta_binomial_quantile_str
    public :: ibeta_lnchoose_str
    public :: ibeta_negative_binomial_pdf_str
    public :: ibeta_negative_binomial_cdf_str
    public :: ibeta_negative_binomial_quantile_str
    public :: ibeta_negative_binomial_mean_pdf_str
    public :: ibeta_negative_binomial_mean_cdf_str
    public :: ibeta_negative_binomial_mean_quantile_str
    public :: ibeta_gamma_pdf_str
    public :: ibeta_gamma_cdf_str
    public :: ibeta_gamma_quantile_str
    public :: ibeta_poisson_pdf_str
    public :: ibeta_poisson_cdf_str
    public :: ibeta_poisson_quantile_str
    public :: ibeta_chisq_pdf_str
    public :: ibeta_chisq_cdf_str
    public :: ibeta_chisq_quantile_str
    public :: ibeta_noncentral_beta_pdf_str
    public :: ibeta_noncentral_beta_cdf_str
    public :: ibeta_noncentral_beta_quantile_str
    public :: ibeta_noncentral_beta_solve_ncp_str
    public :: ibeta_noncentral_f_pdf_str
    public :: ibeta_noncentral_f_cdf_str
    public :: ibeta_noncentral_f_quantile_str
    public :: ibeta_noncentral_f_solve_ncp_str
    public :: ibeta_noncentral_student_pdf_str
    public :: ibeta_noncentral_student_cdf_str
    public :: ibeta_noncentral_student_quantile_str
    public :: ibeta_noncentral_student_solve_ncp_str
    public :: ibeta_noncentral_chisq_pdf_str
    public :: ibeta_noncentral_chisq_cdf_str
    public :: ibeta_noncentral_chisq_quantile_str
    public :: ibeta_noncentral_chisq_solve_ncp_str
    public :: ibeta_cdf_dp_str
    public :: ibeta_cdf_dq_str
    public :: ibeta_gamma_cdf_dshape_str
    public :: ibeta_solve_p_str
    public :: ibeta_solve_q_str

    interface
        integer(c_int) function c_pdf(p, q, x, flags, digits, out, room) bind(c, name="ibeta_pdf_str")
            import
            character(kind=c_char), intent(in) :: p(*), q(*), x(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_pdf

        integer(c_int) function c_cdf(p, q, x, flags, digits, out, room) bind(c, name="ibeta_cdf_str")
            import
            character(kind=c_char), intent(in) :: p(*), q(*), x(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_cdf

        integer(c_int) function c_quantile(p, q, prob, flags, digits, out, room) bind(c, name="ibeta_quantile_str")
            import
            character(kind=c_char), intent(in) :: p(*), q(*), prob(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_quantile

        integer(c_int) function c_lnbeta(p, q, flags, digits, out, room) bind(c, name="ibeta_lnbeta_str")
            import
            character(kind=c_char), intent(in) :: p(*), q(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_lnbeta

        integer(c_int) function c_student_pdf(df, t, flags, digits, out, room) bind(c, name="ibeta_student_pdf_str")
            import
            character(kind=c_char), intent(in) :: df(*), t(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_student_pdf

        integer(c_int) function c_student_cdf(df, t, flags, digits, out, room) bind(c, name="ibeta_student_cdf_str")
            import
            character(kind=c_char), intent(in) :: df(*), t(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_student_cdf

        integer(c_int) function c_student_quantile(df, prob, flags, digits, out, room) bind(c,&
            & name="ibeta_student_quantile_str")
            import
            character(kind=c_char), intent(in) :: df(*), prob(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_student_quantile

        integer(c_int) function c_f_pdf(df1, df2, f, flags, digits, out, room) bind(c, name="ibeta_f_pdf_str")
            import
            character(kind=c_char), intent(in) :: df1(*), df2(*), f(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_f_pdf

        integer(c_int) function c_f_cdf(df1, df2, f, flags, digits, out, room) bind(c, name="ibeta_f_cdf_str")
            import
            character(kind=c_char), intent(in) :: df1(*), df2(*), f(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_f_cdf

        integer(c_int) function c_f_quantile(df1, df2, prob, flags, digits, out, room) bind(c,&
            & name="ibeta_f_quantile_str")
            import
            character(kind=c_char), intent(in) :: df1(*), df2(*), prob(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_f_quantile

        integer(c_int) function c_binomial_pdf(n, prob, k, flags, digits, out, room) bind(c,&
            & name="ibeta_binomial_pdf_str")
            import
            character(kind=c_char), intent(in) :: n(*), prob(*), k(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_binomial_pdf

        integer(c_int) function c_binomial_cdf(n, prob, k, flags, digits, out, room) bind(c,&
            & name="ibeta_binomial_cdf_str")
            import
            character(kind=c_char), intent(in) :: n(*), prob(*), k(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_binomial_cdf

        integer(c_int) function c_binomial_quantile(n, prob, level, flags, digits, out, room) bind(c,&
            & name="ibeta_binomial_quantile_str")
            import
            character(kind=c_char), intent(in) :: n(*), prob(*), level(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_binomial_quantile

        integer(c_int) function c_lnchoose(n, k, flags, digits, out, room) bind(c, name="ibeta_lnchoose_str")
            import
            character(kind=c_char), intent(in) :: n(*), k(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_lnchoose

        integer(c_int) function c_negative_binomial_pdf(size, prob, k, flags, digits, out, room) bind(c,&
            & name="ibeta_negative_binomial_pdf_str")
            import
            character(kind=c_char), intent(in) :: size(*), prob(*), k(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_negative_binomial_pdf

        integer(c_int) function c_negative_binomial_cdf(size, prob, k, flags, digits, out, room) bind(c,&
            & name="ibeta_negative_binomial_cdf_str")
            import
            character(kind=c_char), intent(in) :: size(*), prob(*), k(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_negative_binomial_cdf

        integer(c_int) function c_negative_binomial_quantile(size, prob, level, flags, digits, out, room) bind(c,&
            & name="ibeta_negative_binomial_quantile_str")
            import
            character(kind=c_char), intent(in) :: size(*), prob(*), level(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_negative_binomial_quantile

        integer(c_int) function c_negative_binomial_mean_pdf(size, mean, k, flags, digits, out, room) bind(c,&
            & name="ibeta_negative_binomial_mean_pdf_str")
            import
            character(kind=c_char), intent(in) :: size(*), mean(*), k(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_negative_binomial_mean_pdf

        integer(c_int) function c_negative_binomial_mean_cdf(size, mean, k, flags, digits, out, room) bind(c,&
            & name="ibeta_negative_binomial_mean_cdf_str")
            import
            character(kind=c_char), intent(in) :: size(*), mean(*), k(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_negative_binomial_mean_cdf

        integer(c_int) function c_negative_binomial_mean_quantile(size, mean, level, flags, digits, out, room) bind(c,&
            & name="ibeta_negative_binomial_mean_quantile_str")
            import
            character(kind=c_char), intent(in) :: size(*), mean(*), level(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_negative_binomial_mean_quantile

        integer(c_int) function c_gamma_pdf(shape, scale, x, flags, digits, out, room) bind(c,&
            & name="ibeta_gamma_pdf_str")
            import
            character(kind=c_char), intent(in) :: shape(*), scale(*), x(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_gamma_pdf

        integer(c_int) function c_gamma_cdf(shape, scale, x, flags, digits, out, room) bind(c,&
            & name="ibeta_gamma_cdf_str")
            import
            character(kind=c_char), intent(in) :: shape(*), scale(*), x(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_gamma_cdf

        integer(c_int) function c_gamma_quantile(shape, scale, prob, flags, digits, out, room) bind(c,&
            & name="ibeta_gamma_quantile_str")
            import
            character(kind=c_char), intent(in) :: shape(*), scale(*), prob(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_gamma_quantile

        integer(c_int) function c_poisson_pdf(mean, k, flags, digits, out, room) bind(c, name="ibeta_poisson_pdf_str")
            import
            character(kind=c_char), intent(in) :: mean(*), k(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_poisson_pdf

        integer(c_int) function c_poisson_cdf(mean, k, flags, digits, out, room) bind(c, name="ibeta_poisson_cdf_str")
            import
            character(kind=c_char), intent(in) :: mean(*), k(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_poisson_cdf

        integer(c_int) function c_poisson_quantile(mean, level, flags, digits, out, room) bind(c,&
            & name="ibeta_poisson_quantile_str")
            import
            character(kind=c_char), intent(in) :: mean(*), level(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_poisson_quantile

        integer(c_int) function c_chisq_pdf(df, x, flags, digits, out, room) bind(c, name="ibeta_chisq_pdf_str")
            import
            character(kind=c_char), intent(in) :: df(*), x(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_chisq_pdf

        integer(c_int) function c_chisq_cdf(df, x, flags, digits, out, room) bind(c, name="ibeta_chisq_cdf_str")
            import
            character(kind=c_char), intent(in) :: df(*), x(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_chisq_cdf

        integer(c_int) function c_chisq_quantile(df, prob, flags, digits, out, room) bind(c,&
            & name="ibeta_chisq_quantile_str")
            import
            character(kind=c_char), intent(in) :: df(*), prob(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_chisq_quantile

        integer(c_int) function c_noncentral_beta_pdf(p, q, ncp, x, flags, digits, out, room) bind(c,&
            & name="ibeta_noncentral_beta_pdf_str")
            import
            character(kind=c_char), intent(in) :: p(*), q(*), ncp(*), x(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_noncentral_beta_pdf

        integer(c_int) function c_noncentral_beta_cdf(p, q, ncp, x, flags, digits, out, room) bind(c,&
            & name="ibeta_noncentral_beta_cdf_str")
            import
            character(kind=c_char), intent(in) :: p(*), q(*), ncp(*), x(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_noncentral_beta_cdf

        integer(c_int) function c_noncentral_beta_quantile(p, q, ncp, prob, flags, digits, out, room) bind(c,&
            & name="ibeta_noncentral_beta_quantile_str")
            import
            character(kind=c_char), intent(in) :: p(*), q(*), ncp(*), prob(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_noncentral_beta_quantile

        integer(c_int) function c_noncentral_beta_solve_ncp(p, q, x, prob, flags, digits, out, room) bind(c,&
            & name="ibeta_noncentral_beta_solve_ncp_str")
            import
            character(kind=c_char), intent(in) :: p(*), q(*), x(*), prob(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_noncentral_beta_solve_ncp

        integer(c_int) function c_noncentral_f_pdf(df1, df2, ncp, f, flags, digits, out, room) bind(c,&
            & name="ibeta_noncentral_f_pdf_str")
            import
            character(kind=c_char), intent(in) :: df1(*), df2(*), ncp(*), f(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_noncentral_f_pdf

        integer(c_int) function c_noncentral_f_cdf(df1, df2, ncp, f, flags, digits, out, room) bind(c,&
            & name="ibeta_noncentral_f_cdf_str")
            import
            character(kind=c_char), intent(in) :: df1(*), df2(*), ncp(*), f(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_noncentral_f_cdf

        integer(c_int) function c_noncentral_f_quantile(df1, df2, ncp, prob, flags, digits, out, room) bind(c,&
            & name="ibeta_noncentral_f_quantile_str")
            import
            character(kind=c_char), intent(in) :: df1(*), df2(*), ncp(*), prob(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_noncentral_f_quantile

        integer(c_int) function c_noncentral_f_solve_ncp(df1, df2, f, prob, flags, digits, out, room) bind(c,&
            & name="ibeta_noncentral_f_solve_ncp_str")
            import
            character(kind=c_char), intent(in) :: df1(*), df2(*), f(*), prob(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_noncentral_f_solve_ncp

        integer(c_int) function c_noncentral_student_pdf(df, ncp, t, flags, digits, out, room) bind(c,&
            & name="ibeta_noncentral_student_pdf_str")
            import
            character(kind=c_char), intent(in) :: df(*), ncp(*), t(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_noncentral_student_pdf

        integer(c_int) function c_noncentral_student_cdf(df, ncp, t, flags, digits, out, room) bind(c,&
            & name="ibeta_noncentral_student_cdf_str")
            import
            character(kind=c_char), intent(in) :: df(*), ncp(*), t(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_noncentral_student_cdf

        integer(c_int) function c_noncentral_student_quantile(df, ncp, prob, flags, digits, out, room) bind(c,&
            & name="ibeta_noncentral_student_quantile_str")
            import
            character(kind=c_char), intent(in) :: df(*), ncp(*), prob(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_noncentral_student_quantile

        integer(c_int) function c_noncentral_student_solve_ncp(df, t, prob, flags, digits, out, room) bind(c,&
            & name="ibeta_noncentral_student_solve_ncp_str")
            import
            character(kind=c_char), intent(in) :: df(*), t(*), prob(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_noncentral_student_solve_ncp

        integer(c_int) function c_noncentral_chisq_pdf(df, ncp, x, flags, digits, out, room) bind(c,&
            & name="ibeta_noncentral_chisq_pdf_str")
            import
            character(kind=c_char), intent(in) :: df(*), ncp(*), x(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_noncentral_chisq_pdf

        integer(c_int) function c_noncentral_chisq_cdf(df, ncp, x, flags, digits, out, room) bind(c,&
            & name="ibeta_noncentral_chisq_cdf_str")
            import
            character(kind=c_char), intent(in) :: df(*), ncp(*), x(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_noncentral_chisq_cdf

        integer(c_int) function c_noncentral_chisq_quantile(df, ncp, prob, flags, digits, out, room) bind(c,&
            & name="ibeta_noncentral_chisq_quantile_str")
            import
            character(kind=c_char), intent(in) :: df(*), ncp(*), prob(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_noncentral_chisq_quantile

        integer(c_int) function c_noncentral_chisq_solve_ncp(df, x, prob, flags, digits, out, room) bind(c,&
            & name="ibeta_noncentral_chisq_solve_ncp_str")
            import
            character(kind=c_char), intent(in) :: df(*), x(*), prob(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_noncentral_chisq_solve_ncp

        integer(c_int) function c_cdf_dp(p, q, x, flags, digits, out, room) bind(c, name="ibeta_cdf_dp_str")
            import
            character(kind=c_char), intent(in) :: p(*), q(*), x(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_cdf_dp

        integer(c_int) function c_cdf_dq(p, q, x, flags, digits, out, room) bind(c, name="ibeta_cdf_dq_str")
            import
            character(kind=c_char), intent(in) :: p(*), q(*), x(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_cdf_dq

        integer(c_int) function c_gamma_cdf_dshape(shape, scale, x, flags, digits, out, room) bind(c,&
            & name="ibeta_gamma_cdf_dshape_str")
            import
            character(kind=c_char), intent(in) :: shape(*), scale(*), x(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_gamma_cdf_dshape

        integer(c_int) function c_solve_p(q, x, prob, flags, digits, out, room) bind(c, name="ibeta_solve_p_str")
            import
            character(kind=c_char), intent(in) :: q(*), x(*), prob(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_solve_p

        integer(c_int) function c_solve_q(p, x, prob, flags, digits, out, room) bind(c, name="ibeta_solve_q_str")
            import
            character(kind=c_char), intent(in) :: p(*), x(*), prob(*)
            integer(c_int), value :: flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: room
        end function c_solve_q

    end interface

contains

    function ibeta_pdf_str(p, q, x, digits, flags) result(text)
        character(*), intent(in) :: p, q, x
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_pdf(to_c_string(p), to_c_string(q), to_c_string(x), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_pdf_str

    function ibeta_cdf_str(p, q, x, digits, flags) result(text)
        character(*), intent(in) :: p, q, x
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_cdf(to_c_string(p), to_c_string(q), to_c_string(x), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_cdf_str

    function ibeta_quantile_str(p, q, prob, digits, flags) result(text)
        character(*), intent(in) :: p, q, prob
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_quantile(to_c_string(p), to_c_string(q), to_c_string(prob), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_quantile_str

    function ibeta_lnbeta_str(p, q, digits, flags) result(text)
        character(*), intent(in) :: p, q
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_lnbeta(to_c_string(p), to_c_string(q), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_lnbeta_str

    function ibeta_student_pdf_str(df, t, digits, flags) result(text)
        character(*), intent(in) :: df, t
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_student_pdf(to_c_string(df), to_c_string(t), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_student_pdf_str

    function ibeta_student_cdf_str(df, t, digits, flags) result(text)
        character(*), intent(in) :: df, t
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_student_cdf(to_c_string(df), to_c_string(t), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_student_cdf_str

    function ibeta_student_quantile_str(df, prob, digits, flags) result(text)
        character(*), intent(in) :: df, prob
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_student_quantile(to_c_string(df), to_c_string(prob), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_student_quantile_str

    function ibeta_f_pdf_str(df1, df2, f, digits, flags) result(text)
        character(*), intent(in) :: df1, df2, f
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_f_pdf(to_c_string(df1), to_c_string(df2), to_c_string(f), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_f_pdf_str

    function ibeta_f_cdf_str(df1, df2, f, digits, flags) result(text)
        character(*), intent(in) :: df1, df2, f
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_f_cdf(to_c_string(df1), to_c_string(df2), to_c_string(f), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_f_cdf_str

    function ibeta_f_quantile_str(df1, df2, prob, digits, flags) result(text)
        character(*), intent(in) :: df1, df2, prob
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_f_quantile(to_c_string(df1), to_c_string(df2), to_c_string(prob), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_f_quantile_str

    function ibeta_binomial_pdf_str(n, prob, k, digits, flags) result(text)
        character(*), intent(in) :: n, prob, k
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_binomial_pdf(to_c_string(n), to_c_string(prob), to_c_string(k), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_binomial_pdf_str

    function ibeta_binomial_cdf_str(n, prob, k, digits, flags) result(text)
        character(*), intent(in) :: n, prob, k
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_binomial_cdf(to_c_string(n), to_c_string(prob), to_c_string(k), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_binomial_cdf_str

    function ibeta_binomial_quantile_str(n, prob, level, digits, flags) result(text)
        character(*), intent(in) :: n, prob, level
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_binomial_quantile(to_c_string(n), to_c_string(prob), to_c_string(level), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_binomial_quantile_str

    function ibeta_lnchoose_str(n, k, digits, flags) result(text)
        character(*), intent(in) :: n, k
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_lnchoose(to_c_string(n), to_c_string(k), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_lnchoose_str

    function ibeta_negative_binomial_pdf_str(size, prob, k, digits, flags) result(text)
        character(*), intent(in) :: size, prob, k
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_negative_binomial_pdf(to_c_string(size), to_c_string(prob), to_c_string(k), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_negative_binomial_pdf_str

    function ibeta_negative_binomial_cdf_str(size, prob, k, digits, flags) result(text)
        character(*), intent(in) :: size, prob, k
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_negative_binomial_cdf(to_c_string(size), to_c_string(prob), to_c_string(k), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_negative_binomial_cdf_str

    function ibeta_negative_binomial_quantile_str(size, prob, level, digits, flags) result(text)
        character(*), intent(in) :: size, prob, level
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_negative_binomial_quantile(to_c_string(size), to_c_string(prob), to_c_string(level), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_negative_binomial_quantile_str

    function ibeta_negative_binomial_mean_pdf_str(size, mean, k, digits, flags) result(text)
        character(*), intent(in) :: size, mean, k
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_negative_binomial_mean_pdf(to_c_string(size), to_c_string(mean), to_c_string(k), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_negative_binomial_mean_pdf_str

    function ibeta_negative_binomial_mean_cdf_str(size, mean, k, digits, flags) result(text)
        character(*), intent(in) :: size, mean, k
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_negative_binomial_mean_cdf(to_c_string(size), to_c_string(mean), to_c_string(k), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_negative_binomial_mean_cdf_str

    function ibeta_negative_binomial_mean_quantile_str(size, mean, level, digits, flags) result(text)
        character(*), intent(in) :: size, mean, level
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_negative_binomial_mean_quantile(to_c_string(size), to_c_string(mean), to_c_string(level), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_negative_binomial_mean_quantile_str

    function ibeta_gamma_pdf_str(shape, scale, x, digits, flags) result(text)
        character(*), intent(in) :: shape, scale, x
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_gamma_pdf(to_c_string(shape), to_c_string(scale), to_c_string(x), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_gamma_pdf_str

    function ibeta_gamma_cdf_str(shape, scale, x, digits, flags) result(text)
        character(*), intent(in) :: shape, scale, x
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_gamma_cdf(to_c_string(shape), to_c_string(scale), to_c_string(x), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_gamma_cdf_str

    function ibeta_gamma_quantile_str(shape, scale, prob, digits, flags) result(text)
        character(*), intent(in) :: shape, scale, prob
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_gamma_quantile(to_c_string(shape), to_c_string(scale), to_c_string(prob), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_gamma_quantile_str

    function ibeta_poisson_pdf_str(mean, k, digits, flags) result(text)
        character(*), intent(in) :: mean, k
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_poisson_pdf(to_c_string(mean), to_c_string(k), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_poisson_pdf_str

    function ibeta_poisson_cdf_str(mean, k, digits, flags) result(text)
        character(*), intent(in) :: mean, k
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_poisson_cdf(to_c_string(mean), to_c_string(k), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_poisson_cdf_str

    function ibeta_poisson_quantile_str(mean, level, digits, flags) result(text)
        character(*), intent(in) :: mean, level
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_poisson_quantile(to_c_string(mean), to_c_string(level), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_poisson_quantile_str

    function ibeta_chisq_pdf_str(df, x, digits, flags) result(text)
        character(*), intent(in) :: df, x
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_chisq_pdf(to_c_string(df), to_c_string(x), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_chisq_pdf_str

    function ibeta_chisq_cdf_str(df, x, digits, flags) result(text)
        character(*), intent(in) :: df, x
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_chisq_cdf(to_c_string(df), to_c_string(x), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_chisq_cdf_str

    function ibeta_chisq_quantile_str(df, prob, digits, flags) result(text)
        character(*), intent(in) :: df, prob
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_chisq_quantile(to_c_string(df), to_c_string(prob), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_chisq_quantile_str

    function ibeta_noncentral_beta_pdf_str(p, q, ncp, x, digits, flags) result(text)
        character(*), intent(in) :: p, q, ncp, x
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_noncentral_beta_pdf(to_c_string(p), to_c_string(q), to_c_string(ncp), to_c_string(x), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_noncentral_beta_pdf_str

    function ibeta_noncentral_beta_cdf_str(p, q, ncp, x, digits, flags) result(text)
        character(*), intent(in) :: p, q, ncp, x
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_noncentral_beta_cdf(to_c_string(p), to_c_string(q), to_c_string(ncp), to_c_string(x), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_noncentral_beta_cdf_str

    function ibeta_noncentral_beta_quantile_str(p, q, ncp, prob, digits, flags) result(text)
        character(*), intent(in) :: p, q, ncp, prob
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_noncentral_beta_quantile(to_c_string(p), to_c_string(q), to_c_string(ncp), to_c_string(prob), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_noncentral_beta_quantile_str

    function ibeta_noncentral_beta_solve_ncp_str(p, q, x, prob, digits, flags) result(text)
        character(*), intent(in) :: p, q, x, prob
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_noncentral_beta_solve_ncp(to_c_string(p), to_c_string(q), to_c_string(x), to_c_string(prob), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_noncentral_beta_solve_ncp_str

    function ibeta_noncentral_f_pdf_str(df1, df2, ncp, f, digits, flags) result(text)
        character(*), intent(in) :: df1, df2, ncp, f
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_noncentral_f_pdf(to_c_string(df1), to_c_string(df2), to_c_string(ncp), to_c_string(f), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_noncentral_f_pdf_str

    function ibeta_noncentral_f_cdf_str(df1, df2, ncp, f, digits, flags) result(text)
        character(*), intent(in) :: df1, df2, ncp, f
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_noncentral_f_cdf(to_c_string(df1), to_c_string(df2), to_c_string(ncp), to_c_string(f), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_noncentral_f_cdf_str

    function ibeta_noncentral_f_quantile_str(df1, df2, ncp, prob, digits, flags) result(text)
        character(*), intent(in) :: df1, df2, ncp, prob
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_noncentral_f_quantile(to_c_string(df1), to_c_string(df2), to_c_string(ncp), to_c_string(prob), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_noncentral_f_quantile_str

    function ibeta_noncentral_f_solve_ncp_str(df1, df2, f, prob, digits, flags) result(text)
        character(*), intent(in) :: df1, df2, f, prob
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_noncentral_f_solve_ncp(to_c_string(df1), to_c_string(df2), to_c_string(f), to_c_string(prob), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_noncentral_f_solve_ncp_str

    function ibeta_noncentral_student_pdf_str(df, ncp, t, digits, flags) result(text)
        character(*), intent(in) :: df, ncp, t
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_noncentral_student_pdf(to_c_string(df), to_c_string(ncp), to_c_string(t), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_noncentral_student_pdf_str

    function ibeta_noncentral_student_cdf_str(df, ncp, t, digits, flags) result(text)
        character(*), intent(in) :: df, ncp, t
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_noncentral_student_cdf(to_c_string(df), to_c_string(ncp), to_c_string(t), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_noncentral_student_cdf_str

    function ibeta_noncentral_student_quantile_str(df, ncp, prob, digits, flags) result(text)
        character(*), intent(in) :: df, ncp, prob
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_noncentral_student_quantile(to_c_string(df), to_c_string(ncp), to_c_string(prob), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_noncentral_student_quantile_str

    function ibeta_noncentral_student_solve_ncp_str(df, t, prob, digits, flags) result(text)
        character(*), intent(in) :: df, t, prob
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_noncentral_student_solve_ncp(to_c_string(df), to_c_string(t), to_c_string(prob), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_noncentral_student_solve_ncp_str

    function ibeta_noncentral_chisq_pdf_str(df, ncp, x, digits, flags) result(text)
        character(*), intent(in) :: df, ncp, x
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_noncentral_chisq_pdf(to_c_string(df), to_c_string(ncp), to_c_string(x), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_noncentral_chisq_pdf_str

    function ibeta_noncentral_chisq_cdf_str(df, ncp, x, digits, flags) result(text)
        character(*), intent(in) :: df, ncp, x
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_noncentral_chisq_cdf(to_c_string(df), to_c_string(ncp), to_c_string(x), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_noncentral_chisq_cdf_str

    function ibeta_noncentral_chisq_quantile_str(df, ncp, prob, digits, flags) result(text)
        character(*), intent(in) :: df, ncp, prob
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_noncentral_chisq_quantile(to_c_string(df), to_c_string(ncp), to_c_string(prob), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_noncentral_chisq_quantile_str

    function ibeta_noncentral_chisq_solve_ncp_str(df, x, prob, digits, flags) result(text)
        character(*), intent(in) :: df, x, prob
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_noncentral_chisq_solve_ncp(to_c_string(df), to_c_string(x), to_c_string(prob), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_noncentral_chisq_solve_ncp_str

    function ibeta_cdf_dp_str(p, q, x, digits, flags) result(text)
        character(*), intent(in) :: p, q, x
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_cdf_dp(to_c_string(p), to_c_string(q), to_c_string(x), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_cdf_dp_str

    function ibeta_cdf_dq_str(p, q, x, digits, flags) result(text)
        character(*), intent(in) :: p, q, x
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_cdf_dq(to_c_string(p), to_c_string(q), to_c_string(x), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_cdf_dq_str

    function ibeta_gamma_cdf_dshape_str(shape, scale, x, digits, flags) result(text)
        character(*), intent(in) :: shape, scale, x
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_gamma_cdf_dshape(to_c_string(shape), to_c_string(scale), to_c_string(x), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_gamma_cdf_dshape_str

    function ibeta_solve_p_str(q, x, prob, digits, flags) result(text)
        character(*), intent(in) :: q, x, prob
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_solve_p(to_c_string(q), to_c_string(x), to_c_string(prob), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_solve_p_str

    function ibeta_solve_q_str(p, x, prob, digits, flags) result(text)
        character(*), intent(in) :: p, x, prob
        integer, intent(in) :: digits
        integer, intent(in), optional :: flags
        character(:), allocatable :: text
        integer :: status
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        status = c_solve_q(to_c_string(p), to_c_string(x), to_c_string(prob), &
                        to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:merge(index(text, c_null_char) - 1, 0, status < IBETA_FIRST_ERROR))
    end function ibeta_solve_q_str
end module ibeta_texts

!> The library's functions on MP arrays. Those that write to an argument are bound as subroutines, since a pure
!> function may not; the status that they return is the thread's status too.
module ibeta_mp_bindings
    use, intrinsic :: iso_c_binding, only: c_char, c_double, c_int, c_int32_t, c_int64_t, c_size_t
    implicit none
    public

    abstract interface
        pure subroutine function_of_1(x, x_words, flags, out, words) bind(c)
            import
            integer(c_int32_t), intent(in) :: x(*)
            integer(c_int), value :: x_words, flags, words
            integer(c_int32_t), intent(out) :: out(*)
        end subroutine function_of_1

        pure subroutine function_of_2(x, x_words, y, y_words, flags, out, words) bind(c)
            import
            integer(c_int32_t), intent(in) :: x(*), y(*)
            integer(c_int), value :: x_words, y_words, flags, words
            integer(c_int32_t), intent(out) :: out(*)
        end subroutine function_of_2

        pure subroutine function_of_3(x, x_words, y, y_words, z, z_words, flags, out, words) bind(c)
            import
            integer(c_int32_t), intent(in) :: x(*), y(*), z(*)
            integer(c_int), value :: x_words, y_words, z_words, flags, words
            integer(c_int32_t), intent(out) :: out(*)
        end subroutine function_of_3

    end interface

    interface
        pure subroutine c_from_int(x, flags, out, words) bind(c, name="ibeta_mp_from_int")
            import
            integer(c_int64_t), value :: x
            integer(c_int), value :: flags, words
            integer(c_int32_t), intent(out) :: out(*)
        end subroutine c_from_int

        pure subroutine c_from_double(x, flags, out, words) bind(c, name="ibeta_mp_from_double")
            import
            real(c_double), value :: x
            integer(c_int), value :: flags, words
            integer(c_int32_t), intent(out) :: out(*)
        end subroutine c_from_double

        pure subroutine c_from_str(x, flags, out, words) bind(c, name="ibeta_mp_from_str")
            import
            character(kind=c_char), intent(in) :: x(*)
            integer(c_int), value :: flags, words
            integer(c_int32_t), intent(out) :: out(*)
        end subroutine c_from_str

        pure subroutine c_to_int(x, words, flags, out) bind(c, name="ibeta_mp_to_int")
            import
            integer(c_int32_t), intent(in) :: x(*)
            integer(c_int), value :: words, flags
            integer(c_int64_t), intent(inout) :: out
        end subroutine c_to_int

        pure real(c_double) function c_to_double(x, words, flags) bind(c, name="ibeta_mp_to_double")
            import
            integer(c_int32_t), intent(in) :: x(*)
            integer(c_int), value :: words, flags
        end function c_to_double

        pure subroutine c_to_str(x, words, flags, digits, out, size) bind(c, name="ibeta_mp_to_str")
            import
            integer(c_int32_t), intent(in) :: x(*)
            integer(c_int), value :: words, flags, digits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: size
        end subroutine c_to_str

        pure subroutine c_to_hex(x, words, flags, bits, out, size) bind(c, name="ibeta_mp_to_hex")
            import
            integer(c_int32_t), intent(in) :: x(*)
            integer(c_int), value :: words, flags, bits
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: size
        end subroutine c_to_hex

        pure subroutine c_euler(flags, out, words) bind(c, name="ibeta_mp_euler")
            import
            integer(c_int), value :: flags, words
            integer(c_int32_t), intent(out) :: out(*)
        end subroutine c_euler

        pure subroutine c_pi(flags, out, words) bind(c, name="ibeta_mp_pi")
            import
            integer(c_int), value :: flags, words
            integer(c_int32_t), intent(out) :: out(*)
        end subroutine c_pi

        pure subroutine c_sum(n, x, x_words, flags, out, words) bind(c, name="ibeta_mp_sum")
            import
            integer(c_size_t), value :: n
            integer(c_int32_t), intent(in) :: x(*)
            integer(c_int), value :: x_words, flags, words
            integer(c_int32_t), intent(out) :: out(*)
        end subroutine c_sum

        pure subroutine c_norm2(n, x, x_words, flags, out, words) bind(c, name="ibeta_mp_norm2")
            import
            integer(c_size_t), value :: n
            integer(c_int32_t), intent(in) :: x(*)
            integer(c_int), value :: x_words, flags, words
            integer(c_int32_t), intent(out) :: out(*)
        end subroutine c_norm2

        pure subroutine c_dot(n, x, x_words, y, y_words, flags, out, words) bind(c, name="ibeta_mp_dot")
            import
            integer(c_size_t), value :: n
            integer(c_int32_t), intent(in) :: x(*), y(*)
            integer(c_int), value :: x_words, y_words, flags, words
            integer(c_int32_t), intent(out) :: out(*)
        end subroutine c_dot

        pure integer(c_int) function c_memcmp(x, y, bytes) bind(c, name="memcmp")
            import
            integer(c_int32_t), intent(in) :: x(*), y(*)
            integer(c_size_t), value :: bytes
        end function c_memcmp

        ! Spelled out, because gfortran 12 miscompiles a direct call of a PROCEDURE(function_of_1).
        pure subroutine c_round(x, x_words, flags, out, words) bind(c, name="ibeta_mp_round")
            import
            integer(c_int32_t), intent(in) :: x(*)
            integer(c_int), value :: x_words, flags, words
            integer(c_int32_t), intent(out) :: out(*)
        end subroutine c_round
    end interface

    procedure(function_of_2), bind(c, name="ibeta_mp_add") :: c_add
    procedure(function_of_2), bind(c, name="ibeta_mp_sub") :: c_sub
    procedure(function_of_2), bind(c, name="ibeta_mp_mul") :: c_mul
    procedure(function_of_2), bind(c, name="ibeta_mp_div") :: c_div
    procedure(function_of_2), bind(c, name="ibeta_mp_pow") :: c_pow
    procedure(function_of_2), bind(c, name="ibeta_mp_mod") :: c_mod
    procedure(function_of_2), bind(c, name="ibeta_mp_modulo") :: c_modulo
end module ibeta_mp_bindings

!> The library's functions of complex numbers, each of which is two MP arrays.
module ibeta_complex_bindings
    use, intrinsic :: iso_c_binding, only: c_char, c_int, c_int32_t, c_int64_t
    implicit none
    public

    abstract interface
        pure subroutine complex_of_1(z_re, z_re_words, z_im, z_im_words, flags, out_re, out_im, words) bind(c)
            import
            integer(c_int32_t), intent(in) :: z_re(*), z_im(*)
            integer(c_int), value :: z_re_words, z_im_words, flags, words
            integer(c_int32_t), intent(out) :: out_re(*), out_im(*)
        end subroutine complex_of_1

        pure subroutine complex_of_2(z_re, z_re_words, z_im, z_im_words, w_re, w_re_words, w_im, w_im_words, flags,&
            & out_re, out_im, words) bind(c)
            import
            integer(c_int32_t), intent(in) :: z_re(*), z_im(*), w_re(*), w_im(*)
            integer(c_int), value :: z_re_words, z_im_words, w_re_words, w_im_words, flags, words
            integer(c_int32_t), intent(out) :: out_re(*), out_im(*)
        end subroutine complex_of_2

        pure subroutine real_of_complex(z_re, z_re_words, z_im, z_im_words, flags, out, words) bind(c)
            import
            integer(c_int32_t), intent(in) :: z_re(*), z_im(*)
            integer(c_int), value :: z_re_words, z_im_words, flags, words
            integer(c_int32_t), intent(out) :: out(*)
        end subroutine real_of_complex
    end interface

    interface
        pure subroutine c_rational_pow(z_re, z_re_words, z_im, z_im_words, numerator, denominator, flags, out_re,&
            & out_im, words) &
            bind(c, name="ibeta_mp_complex_rational_pow")
            import
            integer(c_int32_t), intent(in) :: z_re(*), z_im(*)
            integer(c_int), value :: z_re_words, z_im_words, flags, words
            integer(c_int32_t), intent(out) :: out_re(*), out_im(*)
            integer(c_int64_t), value :: numerator, denominator
        end subroutine c_rational_pow

        pure subroutine c_complex_from_str(text, flags, out_re, out_im, words) bind(c, name="ibeta_mp_complex_from_str")
            import
            character(kind=c_char), intent(in) :: text(*)
            integer(c_int), value :: flags, words
            integer(c_int32_t), intent(out) :: out_re(*), out_im(*)
        end subroutine c_complex_from_str
    end interface
end module ibeta_complex_bindings

!> What the defined input and output of the MP types share. The arguments are those of the standard's procedures.
!> Under -fdefault-integer-8 the runtimes still pass them as 32-bit integers, so only these procedures touch them.
module ibeta_mp_io
    use, intrinsic :: iso_c_binding, only: c_f_pointer, c_int, c_loc
    use, intrinsic :: iso_fortran_env, only: compiler_version
    use ibeta_constants, only: IBETA_MAX_TEXT
    implicit none
    private
    public :: unit_number, format_number, set_iostat, write_field, read_field

    character(*), parameter :: blanks = " "//achar(9)//achar(13)

contains

    integer(c_int) function unit_number(unit)
        integer, intent(in), target :: unit
        integer(c_int), pointer :: narrow
        call c_f_pointer(c_loc(unit), narrow)
        unit_number = narrow
    end function unit_number

    !> The ith number in the brackets after DT, or `absent` if there are fewer.
    integer function format_number(v_list, i, absent)
        integer, intent(in), target :: v_list(:)
        integer, intent(in) :: i, absent
        integer(c_int), pointer :: narrow(:)
        format_number = absent
        if (i > size(v_list)) return
        call c_f_pointer(c_loc(v_list(1)), narrow, [i])
        format_number = narrow(i)
    end function format_number

    subroutine set_iostat(iostat, status)
        integer, intent(inout), target :: iostat
        integer, intent(in) :: status
        integer(c_int), pointer :: narrow
        call c_f_pointer(c_loc(iostat), narrow)
        narrow = int(status, c_int)
    end subroutine set_iostat

    !> The text, at the right of a field as wide as the format's first number. Stars if it does not fit.
    subroutine write_field(unit, iotype, v_list, text, status, iomsg)
        integer, intent(in) :: unit, v_list(:)
        character(*), intent(in) :: iotype, text
        integer, intent(out) :: status
        character(*), intent(inout) :: iomsg
        integer :: width
        width = format_number(v_list, 1, 0)
        ! flang puts nothing between the items of a list.
        if (iotype == "LISTDIRECTED") width = len(text) + 1
        if (width > 0 .and. width < len(text)) then
            write (unit_number(unit), "(a)", iostat=status, iomsg=iomsg) repeat("*", width)
        else
            write (unit_number(unit), "(a)", iostat=status, iomsg=iomsg) repeat(" ", max(0, width - len(text)))//text
        end if
    end subroutine write_field

    !> A field as wide as the format's first number, or else the next item of a list. An item in brackets may hold
    !> separators, each of which becomes a comma. The text is empty for a null item.
    subroutine read_field(unit, iotype, v_list, text, status, iomsg)
        integer, intent(in) :: unit, v_list(:)
        character(*), intent(in) :: iotype
        character(:), allocatable, intent(out) :: text
        integer, intent(out) :: status
        character(*), intent(inout) :: iomsg
        character(:), allocatable :: item
        character(len(iomsg)) :: message
        text = repeat(" ", max(0, format_number(v_list, 1, 0)))
        if (len(text) > 0) then
            read (unit_number(unit), "(a)", iostat=status, iomsg=message) text
            if (is_iostat_eor(status)) then
                if (needs_step_back(unit_number(unit))) read (unit_number(unit), "(tl1)", iostat=status, iomsg=message)
            end if
        else
            call read_item(unit_number(unit), iotype, text, status, message)
            do while (status <= 0 .and. .not. is_iostat_end(status) .and. index(text, "(") == 1 .and. index(text, ")") == 0)
                call read_item(unit_number(unit), iotype, item, status, message)
                ! A comma after a blank may come as a null item.
                if (len(item) == 0 .and. status == 0) call read_item(unit_number(unit), iotype, item, status, message)
                if (len(item) == 0) exit
                if (text /= "(" .and. item /= ")") text = text//","
                text = text//item
            end do
        end if
        if (is_iostat_eor(status)) status = 0
        if (status /= 0) iomsg = message
    end subroutine read_field

    subroutine read_item(unit, iotype, text, status, message)
        integer(c_int), intent(in) :: unit
        character(*), intent(in) :: iotype
        character(:), allocatable, intent(out) :: text
        integer, intent(out) :: status
        character(*), intent(inout) :: message
        ! One more than the library reads, so that a longer item is refused and not cut.
        text = repeat(" ", IBETA_MAX_TEXT + 1)
        if (needs_step_back(unit)) then
            call read_characters(unit, .true., text, status, message)
        else if (index(iotype, "DT") == 1) then
            call read_characters(unit, .false., text, status, message)
        else
            read (unit, *, iostat=status, iomsg=message) text
        end if
        text = trim(text)
    end subroutine read_item

    !> In a file, gfortran skips the next line too if a child has read the end of this one.
    logical function needs_step_back(unit)
        integer(c_int), intent(in) :: unit
        integer :: status
        logical :: opened
        ! An inquiry about an internal unit is an error.
        status = 1
        if (index(compiler_version(), "GCC") == 1) inquire (unit, opened=opened, iostat=status)
        needs_step_back = status == 0
    end function needs_step_back

    !> Reads an item and its separator, and may step back over the line's end or the start of the next item.
    subroutine read_characters(unit, steps_back, text, status, message)
        integer(c_int), intent(in) :: unit
        logical, intent(in) :: steps_back
        character(*), intent(inout) :: text, message
        integer, intent(out) :: status
        character :: next
        integer :: length
        logical :: ended
        length = 0
        ended = .false.
        do
            read (unit, "(a1)", iostat=status, iomsg=message) next
            if (is_iostat_eor(status) .and. length == 0 .and. steps_back) cycle
            if (status /= 0 .or. next == "," .or. next == "/") exit
            if (index(blanks, next) > 0) then
                ended = length > 0
                if (ended .and. .not. steps_back) exit
            else if (ended) then
                exit
            else
                length = min(length + 1, len(text))
                text(length:length) = next
            end if
        end do
        if (is_iostat_end(status) .and. length > 0) then
            status = 0
        else if (steps_back .and. (is_iostat_eor(status) .or. (status == 0 .and. next /= ","))) then
            read (unit, "(tl1)", iostat=status, iomsg=message)
        end if
    end subroutine read_characters
end module ibeta_mp_io

!> The MP type, and all that must see inside it. The arithmetic is the library's.
module ibeta_mp_type
    use, intrinsic :: iso_c_binding, only: c_float, c_null_char
    use ibeta_constants
    use ibeta_statuses, only: c_set_status, decimal, get_message, last_status, report, to_c_int, to_c_string
    use ibeta_mp_bindings
    use ibeta_complex_bindings, only: complex_of_1, complex_of_2, c_rational_pow
    use ibeta_mp_io
    implicit none
    private
    public :: mp_real, mp_set_digits, mp_digits, mp_failed, mp_text, mp_from_array, mp_to_array, ibeta_euler, ibeta_pi
    public :: assignment(=), int, nint, floor, ceiling, real, dble
    ! For the other modules of this file.
    public :: mp_exact, apply_1, apply_2, apply_3, operate, compare, outdoes, identity, negation, mp_abs
    public :: words_of, word, length, pad_words, from_words, move_words, working_size, failure, copy_failure
    public :: leading_words, round_to_integer
    public :: apply_complex_1, apply_complex_2, apply_rational_pow, format_digits, edit

    type :: mp_real
        private
        !> The MP array, of any size, with no leading zero digit. Unallocated in a failed or unassigned number.
        integer(c_int32_t), allocatable :: words(:)
        !> Why a result failed. It travels with the value, so that the end of an expression still names the cause.
        character(:), allocatable :: cause
        integer :: status = 0
    contains
        procedure, private :: read_formatted
        generic :: read(formatted) => read_formatted
        procedure, private :: read_unformatted
        generic :: read(unformatted) => read_unformatted
        procedure, private :: write_formatted
        generic :: write(formatted) => write_formatted
        procedure, private :: write_unformatted
        generic :: write(unformatted) => write_unformatted
    end type mp_real

    integer :: working_digits = 50

    ! A sign, an exponent and five digit words.
    integer, parameter :: int64_words = 7
    ! Enough for the least double.
    integer, parameter :: double_words = 197

    interface mp_failed
        module procedure real_failed
    end interface mp_failed

    interface mp_text
        module procedure real_text
    end interface mp_text

    interface operate
        module procedure operate_mp_mp, operate_mp_integer, operate_integer_mp, operate_mp_double, operate_double_mp
    end interface operate

    interface compare
        module procedure compare_mp_mp, compare_mp_integer, compare_integer_mp, compare_mp_double, compare_double_mp
    end interface compare

    !> Rounded to the working precision.
    interface mp_real
        module procedure from_int32, from_int64, from_float, from_double, from_text, from_mp
    end interface mp_real

    !> With as many digits as the value has.
    interface mp_exact
        module procedure exact_int32, exact_int64, exact_float, exact_double
    end interface mp_exact

    interface assignment(=)
        module procedure assign_from_int32, assign_to_int32
        module procedure assign_from_int64, assign_to_int64
        module procedure assign_from_float, assign_to_float
        module procedure assign_from_double, assign_to_double
        module procedure assign_from_text, assign_to_text
    end interface assignment(=)

    interface mp_from_array
        module procedure from_int32_array, from_int64_array
    end interface mp_from_array

    interface mp_to_array
        module procedure to_int32_array, to_int64_array
    end interface mp_to_array

    interface int
        module procedure mp_int_of
    end interface int

    interface nint
        module procedure mp_nint_of
    end interface nint

    interface floor
        module procedure mp_floor_of
    end interface floor

    interface ceiling
        module procedure mp_ceiling_of
    end interface ceiling

    interface real
        module procedure mp_real_of
    end interface real

    interface dble
        module procedure mp_dble_of
    end interface dble

contains

    !> From now on every result has at least this many significant digits. A bad number changes only the status.
    subroutine mp_set_digits(digits)
        integer, intent(in) :: digits
        if (digits < 1 .or. digits > IBETA_MAX_DIGITS) then
            call report(IBETA_ERROR_LIMIT, "mp_set_digits: digits = "//trim(decimal(int(digits, c_size_t))) &
                        //" is not from 1 to "//trim(decimal(int(IBETA_MAX_DIGITS, c_size_t))))
        else
            working_digits = digits
            call report(IBETA_OK, "")
        end if
    end subroutine mp_set_digits

    pure integer function mp_digits()
        mp_digits = working_digits
    end function mp_digits

    !> Whether x is the result of an error, or was never assigned: the type's NaN.
    elemental logical function real_failed(x)
        type(mp_real), intent(in) :: x
        real_failed = .not. allocated(x%words)
    end function real_failed

    !> The first digit word may hold one digit only. One more word guards the digits that get printed.
    pure integer function working_size()
        working_size = min((working_digits + 2)/4 + 4, IBETA_MAX_WORDS)
    end function working_size

    pure integer(c_int) function length(x)
        type(mp_real), intent(in) :: x
        length = size(x%words, kind=c_int)
    end function length

    !> The ith word of x: 0 past its end, and if x has failed.
    pure integer(c_int32_t) function word(x, i)
        type(mp_real), intent(in) :: x
        integer, intent(in) :: i
        word = 0
        if (mp_failed(x)) return
        if (i <= length(x)) word = x%words(i)
    end function word

    !> Makes room in a result that has none yet: of the working size, unless another is given.
    pure subroutine prepare(r, words)
        type(mp_real), intent(inout) :: r
        integer, intent(in), optional :: words
        if (present(words)) then
            allocate (r%words(words))
        else
            allocate (r%words(working_size()))
        end if
    end subroutine prepare

    !> Follows the call that wrote r, and keeps its error if it had one.
    pure subroutine conclude(r)
        type(mp_real), intent(inout) :: r
        if (r%words(1) /= IBETA_MP_INVALID) return
        deallocate (r%words)
        r%status = last_status()
        call get_message(r%cause)
    end subroutine conclude

    !> A failed number with this cause, which becomes the thread's status too.
    pure function failure(status, cause) result(r)
        integer, intent(in) :: status
        character(*), intent(in) :: cause
        type(mp_real) :: r
        r%status = status
        r%cause = cause
        call copy_failure(r)
    end function failure

    !> Gives r and the thread's status the error of the failed number x.
    pure subroutine copy_failure(x, r)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(out), optional :: r
        if (allocated(x%cause)) then
            call report(x%status, x%cause)
        else
            call report(IBETA_ERROR_WORDS, "mp_real: a variable is used before it is assigned")
        end if
        if (present(r)) r = x
    end subroutine copy_failure

    pure subroutine apply_1(c_function, x, r, flags, words)
        procedure(function_of_1) :: c_function
        type(mp_real), intent(in) :: x
        type(mp_real), intent(out) :: r
        integer, intent(in), optional :: flags, words
        if (mp_failed(x)) then
            call copy_failure(x, r)
        else
            call prepare(r, words)
            call c_function(x%words, length(x), to_c_int(flags), r%words, length(r))
            call conclude(r)
        end if
    end subroutine apply_1

    pure subroutine apply_2(c_function, x, y, r, flags, words)
        procedure(function_of_2) :: c_function
        type(mp_real), intent(in) :: x, y
        type(mp_real), intent(out) :: r
        integer, intent(in), optional :: flags, words
        if (mp_failed(x)) then
            call copy_failure(x, r)
        else if (mp_failed(y)) then
            call copy_failure(y, r)
        else
            call prepare(r, words)
            call c_function(x%words, length(x), y%words, length(y), to_c_int(flags), r%words, length(r))
            call conclude(r)
        end if
    end subroutine apply_2

    pure subroutine apply_3(c_function, x, y, z, r, flags, words)
        procedure(function_of_3) :: c_function
        type(mp_real), intent(in) :: x, y, z
        type(mp_real), intent(out) :: r
        integer, intent(in), optional :: flags, words
        if (mp_failed(x)) then
            call copy_failure(x, r)
        else if (mp_failed(y)) then
            call copy_failure(y, r)
        else if (mp_failed(z)) then
            call copy_failure(z, r)
        else
            call prepare(r, words)
            call c_function(x%words, length(x), y%words, length(y), z%words, length(z), to_c_int(flags), r%words,&
                & length(r))
            call conclude(r)
        end if
    end subroutine apply_3

    pure subroutine operate_mp_mp(c_function, x, y, r)
        procedure(function_of_2) :: c_function
        type(mp_real), intent(in) :: x, y
        type(mp_real), intent(out) :: r
        if (mp_failed(x) .or. mp_failed(y)) then
            call apply_2(c_function, x, y, r)
        else
            allocate (r%words(working_size()))
            call c_function(x%words, length(x), y%words, length(y), 0_c_int, r%words, length(r))
            if (r%words(1) == IBETA_MP_INVALID) call conclude(r)
        end if
    end subroutine operate_mp_mp

    pure type(mp_real) function ibeta_euler(flags) result(r)
        integer, intent(in), optional :: flags
        call prepare(r)
        call c_euler(to_c_int(flags), r%words, length(r))
        call conclude(r)
    end function ibeta_euler

    pure type(mp_real) function ibeta_pi(flags) result(r)
        integer, intent(in), optional :: flags
        call prepare(r)
        call c_pi(to_c_int(flags), r%words, length(r))
        call conclude(r)
    end function ibeta_pi

    elemental function identity(x) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real) :: r
        if (mp_failed(x)) then
            call copy_failure(x, r)
        else
            allocate (r%words, source=x%words)
            r%words(1) = x%words(1)
        end if
    end function identity

    elemental function negation(x) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real) :: r
        if (mp_failed(x)) then
            call copy_failure(x, r)
        else
            allocate (r%words, source=x%words)
            r%words(1) = -x%words(1)
        end if
    end function negation

    elemental function mp_abs(x) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real) :: r
        if (mp_failed(x)) then
            call copy_failure(x, r)
        else
            allocate (r%words, source=x%words)
            r%words(1) = abs(x%words(1))
        end if
    end function mp_abs

    pure subroutine apply_complex_1(c_function, z_re, z_im, re, im, flags)
        procedure(complex_of_1) :: c_function
        type(mp_real), intent(in) :: z_re, z_im
        type(mp_real), intent(out) :: re, im
        integer, intent(in), optional :: flags
        if (mp_failed(z_re)) then
            call copy_failure(z_re, re)
        else if (mp_failed(z_im)) then
            call copy_failure(z_im, re)
        else
            allocate (re%words(working_size()), im%words(working_size()))
            call c_function(z_re%words, length(z_re), z_im%words, length(z_im), to_c_int(flags), re%words, im%words,&
                & length(re))
            if (re%words(1) /= IBETA_MP_INVALID) return
            call conclude(re)
        end if
        call copy_failure(re, im)
    end subroutine apply_complex_1

    pure subroutine apply_complex_2(c_function, z_re, z_im, w_re, w_im, re, im, flags)
        procedure(complex_of_2) :: c_function
        type(mp_real), intent(in) :: z_re, z_im, w_re, w_im
        type(mp_real), intent(out) :: re, im
        integer, intent(in), optional :: flags
        if (mp_failed(z_re)) then
            call copy_failure(z_re, re)
        else if (mp_failed(z_im)) then
            call copy_failure(z_im, re)
        else if (mp_failed(w_re)) then
            call copy_failure(w_re, re)
        else if (mp_failed(w_im)) then
            call copy_failure(w_im, re)
        else
            allocate (re%words(working_size()), im%words(working_size()))
            call c_function(z_re%words, length(z_re), z_im%words, length(z_im), w_re%words, length(w_re), w_im%words,&
                & length(w_im), to_c_int(flags), re%words, im%words, length(re))
            if (re%words(1) /= IBETA_MP_INVALID) return
            call conclude(re)
        end if
        call copy_failure(re, im)
    end subroutine apply_complex_2

    pure subroutine apply_rational_pow(numerator, denominator, z_re, z_im, re, im, flags)
        integer(c_int64_t), intent(in) :: numerator, denominator
        type(mp_real), intent(in) :: z_re, z_im
        type(mp_real), intent(out) :: re, im
        integer, intent(in), optional :: flags
        if (mp_failed(z_re)) then
            call copy_failure(z_re, re)
        else if (mp_failed(z_im)) then
            call copy_failure(z_im, re)
        else
            allocate (re%words(working_size()), im%words(working_size()))
            call c_rational_pow(z_re%words, length(z_re), z_im%words, length(z_im), numerator, denominator,&
                & to_c_int(flags), re%words, im%words, length(re))
            if (re%words(1) /= IBETA_MP_INVALID) return
            call conclude(re)
        end if
        call copy_failure(re, im)
    end subroutine apply_rational_pow

    !> The MP array of n, in as few words as hold it.
    pure subroutine spell_integer(n, words, length)
        integer(c_int64_t), intent(in) :: n
        integer(c_int32_t), intent(inout) :: words(*)
        integer(c_int), intent(out) :: length
        integer(c_int64_t) :: rest
        integer(c_int) :: i
        length = 3
        rest = n/10000
        do while (rest /= 0)
            length = length + 1_c_int
            rest = rest/10000
        end do
        rest = n
        do i = length, 3, -1
            words(i) = int(abs(mod(rest, 10000_c_int64_t)), c_int32_t)
            rest = rest/10000
        end do
        words(1) = int(max(-1_c_int64_t, min(n, 1_c_int64_t)), c_int32_t)
        words(2) = abs(words(1))*(length - 2_c_int)
    end subroutine spell_integer

    !> The MP array of y, with all its digits. Its sign word is IBETA_MP_INVALID if y is not finite.
    pure subroutine spell_double(y, words, length)
        real(c_double), intent(in) :: y
        integer(c_int32_t), intent(out) :: words(double_words)
        integer(c_int), intent(out) :: length
        length = int(size_of_double(y), c_int)
        call c_from_double(y, 0_c_int, words, length)
    end subroutine spell_double

    ! y is a 16-digit integer times 2**k or 5**k / 10**k, so it has at most 17 + 0.7 k digits.
    pure integer function size_of_double(y)
        real(c_double), intent(in) :: y
        size_of_double = 9 + 7*abs(int(ibits(transfer(y, 0_c_int64_t), 52, 11)) - 1075)/40
    end function size_of_double

    !> The sign of x - y, for MP arrays with no leading zero digit.
    pure subroutine order_words(x, x_size, y, y_size, order)
        integer(c_int), value :: x_size, y_size
        integer(c_int32_t), intent(in) :: x(x_size), y(y_size)
        integer(c_int), intent(out) :: order
        integer(c_int) :: i
        call c_set_status(int(IBETA_OK, c_int), c_null_char)
        if (x(1) /= y(1)) then
            order = merge(1_c_int, -1_c_int, x(1) > y(1))
            return
        end if
        do i = 2, min(x_size, y_size)
            ! Long numbers that begin alike are often equal.
            if (i == 8) then
                if (c_memcmp(x, y, 4*int(min(x_size, y_size), c_size_t)) == 0) exit
            end if
            if (x(i) == y(i)) cycle
            order = merge(x(1), -x(1), x(i) > y(i))
            return
        end do
        order = 0
        if (any(x(y_size + 1:) /= 0)) order = x(1)
        if (any(y(x_size + 1:) /= 0)) order = -x(1)
    end subroutine order_words

    !> Whether x takes the place of the best so far, in a search for the greatest (side 1), the least or a failure.
    pure logical function outdoes(x, best, side)
        type(mp_real), intent(in) :: x, best
        integer, intent(in) :: side
        integer(c_int) :: order
        call compare(best, x, order)
        outdoes = order == -side .or. (order == 2 .and. .not. mp_failed(best))
    end function outdoes

    !> The sign of x - y, or 2 if either has failed.
    pure subroutine compare_mp_mp(x, y, order)
        type(mp_real), intent(in) :: x, y
        integer(c_int), intent(out) :: order
        order = 2
        if (mp_failed(x)) then
            call copy_failure(x)
        else if (mp_failed(y)) then
            call copy_failure(y)
        else
            call order_words(x%words, length(x), y%words, length(y), order)
        end if
    end subroutine compare_mp_mp

    pure subroutine operate_mp_integer(c_function, x, right, r)
        procedure(function_of_2) :: c_function
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: right
        type(mp_real), intent(out) :: r
        integer(c_int32_t) :: words(int64_words)
        integer(c_int) :: used
        call spell_integer(right, words, used)
        if (mp_failed(x)) then
            call copy_failure(x, r)
        else
            call prepare(r)
            call c_function(x%words, length(x), words, used, 0_c_int, r%words, length(r))
            call conclude(r)
        end if
    end subroutine operate_mp_integer

    pure subroutine compare_mp_integer(x, right, order)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: right
        integer(c_int), intent(out) :: order
        integer(c_int32_t) :: words(int64_words)
        integer(c_int) :: used
        call spell_integer(right, words, used)
        order = 2
        if (mp_failed(x)) then
            call copy_failure(x)
        else if (words(1) /= IBETA_MP_INVALID) then
            call order_words(x%words, length(x), words, used, order)
        end if
    end subroutine compare_mp_integer

    pure subroutine operate_integer_mp(c_function, left, x, r)
        procedure(function_of_2) :: c_function
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: left
        type(mp_real), intent(out) :: r
        integer(c_int32_t) :: words(int64_words)
        integer(c_int) :: used
        call spell_integer(left, words, used)
        if (mp_failed(x)) then
            call copy_failure(x, r)
        else
            call prepare(r)
            call c_function(words, used, x%words, length(x), 0_c_int, r%words, length(r))
            call conclude(r)
        end if
    end subroutine operate_integer_mp

    pure subroutine compare_integer_mp(left, x, order)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: left
        integer(c_int), intent(out) :: order
        integer(c_int32_t) :: words(int64_words)
        integer(c_int) :: used
        call spell_integer(left, words, used)
        order = 2
        if (mp_failed(x)) then
            call copy_failure(x)
        else if (words(1) /= IBETA_MP_INVALID) then
            call order_words(words, used, x%words, length(x), order)
        end if
    end subroutine compare_integer_mp

    pure subroutine operate_mp_double(c_function, x, right, r)
        procedure(function_of_2) :: c_function
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: right
        type(mp_real), intent(out) :: r
        integer(c_int32_t) :: words(double_words)
        integer(c_int) :: used
        call spell_double(right, words, used)
        if (mp_failed(x)) then
            call copy_failure(x, r)
        else if (words(1) == IBETA_MP_INVALID) then
            call from_words(words(:1), r)
        else
            call prepare(r)
            call c_function(x%words, length(x), words, used, 0_c_int, r%words, length(r))
            call conclude(r)
        end if
    end subroutine operate_mp_double

    pure subroutine compare_mp_double(x, right, order)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: right
        integer(c_int), intent(out) :: order
        integer(c_int32_t) :: words(double_words)
        integer(c_int) :: used
        call spell_double(right, words, used)
        order = 2
        if (mp_failed(x)) then
            call copy_failure(x)
        else if (words(1) /= IBETA_MP_INVALID) then
            call order_words(x%words, length(x), words, used, order)
        end if
    end subroutine compare_mp_double

    pure subroutine operate_double_mp(c_function, left, x, r)
        procedure(function_of_2) :: c_function
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: left
        type(mp_real), intent(out) :: r
        integer(c_int32_t) :: words(double_words)
        integer(c_int) :: used
        call spell_double(left, words, used)
        if (mp_failed(x)) then
            call copy_failure(x, r)
        else if (words(1) == IBETA_MP_INVALID) then
            call from_words(words(:1), r)
        else
            call prepare(r)
            call c_function(words, used, x%words, length(x), 0_c_int, r%words, length(r))
            call conclude(r)
        end if
    end subroutine operate_double_mp

    pure subroutine compare_double_mp(left, x, order)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: left
        integer(c_int), intent(out) :: order
        integer(c_int32_t) :: words(double_words)
        integer(c_int) :: used
        call spell_double(left, words, used)
        order = 2
        if (mp_failed(x)) then
            call copy_failure(x)
        else if (words(1) /= IBETA_MP_INVALID) then
            call order_words(words, used, x%words, length(x), order)
        end if
    end subroutine compare_double_mp

    elemental function from_int32(x, flags) result(r)
        integer(c_int32_t), intent(in) :: x
        integer, intent(in), optional :: flags
        type(mp_real) :: r
        integer(c_int32_t) :: words(int64_words)
        integer(c_int) :: used
        words = 0
        call spell_integer(int(x, c_int64_t), words, used)
        if (present(flags) .or. int64_words > working_size()) then
            call prepare(r, min(int(used), working_size()))
            call c_round(words, used, to_c_int(flags), r%words, length(r))
        else
            allocate (r%words, source=words)
            call c_set_status(int(IBETA_OK, c_int), c_null_char)
        end if
        call conclude(r)
    end function from_int32

    elemental subroutine assign_from_int32(r, x)
        type(mp_real), intent(inout) :: r
        integer(c_int32_t), intent(in) :: x
        integer(c_int) :: used
        ! The words that r has are used again if they hold any integer, and are no more than a result's.
        if (.not. mp_failed(r)) then
            if (length(r) >= int64_words .and. length(r) <= working_size()) then
                r%words = 0
                call spell_integer(int(x, c_int64_t), r%words, used)
                call c_set_status(int(IBETA_OK, c_int), c_null_char)
                return
            end if
        end if
        r = from_int32(x)
    end subroutine assign_from_int32

    elemental function from_int64(x, flags) result(r)
        integer(c_int64_t), intent(in) :: x
        integer, intent(in), optional :: flags
        type(mp_real) :: r
        integer(c_int32_t) :: words(int64_words)
        integer(c_int) :: used
        words = 0
        call spell_integer(int(x, c_int64_t), words, used)
        if (present(flags) .or. int64_words > working_size()) then
            call prepare(r, min(int(used), working_size()))
            call c_round(words, used, to_c_int(flags), r%words, length(r))
        else
            allocate (r%words, source=words)
            call c_set_status(int(IBETA_OK, c_int), c_null_char)
        end if
        call conclude(r)
    end function from_int64

    elemental subroutine assign_from_int64(r, x)
        type(mp_real), intent(inout) :: r
        integer(c_int64_t), intent(in) :: x
        integer(c_int) :: used
        ! The words that r has are used again if they hold any integer, and are no more than a result's.
        if (.not. mp_failed(r)) then
            if (length(r) >= int64_words .and. length(r) <= working_size()) then
                r%words = 0
                call spell_integer(int(x, c_int64_t), r%words, used)
                call c_set_status(int(IBETA_OK, c_int), c_null_char)
                return
            end if
        end if
        r = from_int64(x)
    end subroutine assign_from_int64

    elemental function from_float(x, flags) result(r)
        real(c_float), intent(in) :: x
        integer, intent(in), optional :: flags
        type(mp_real) :: r
        call prepare(r, min(size_of_double(real(x, c_double)), working_size()))
        call c_from_double(real(x, c_double), to_c_int(flags), r%words, length(r))
        call conclude(r)
    end function from_float

    elemental subroutine assign_from_float(r, x)
        type(mp_real), intent(inout) :: r
        real(c_float), intent(in) :: x
        r = from_float(x)
    end subroutine assign_from_float

    elemental function from_double(x, flags) result(r)
        real(c_double), intent(in) :: x
        integer, intent(in), optional :: flags
        type(mp_real) :: r
        call prepare(r, min(size_of_double(real(x, c_double)), working_size()))
        call c_from_double(real(x, c_double), to_c_int(flags), r%words, length(r))
        call conclude(r)
    end function from_double

    elemental subroutine assign_from_double(r, x)
        type(mp_real), intent(inout) :: r
        real(c_double), intent(in) :: x
        r = from_double(x)
    end subroutine assign_from_double

    elemental function from_text(x, flags) result(r)
        character(*), intent(in) :: x
        integer, intent(in), optional :: flags
        type(mp_real) :: r
        call prepare(r)
        call c_from_str(to_c_string(x), to_c_int(flags), r%words, length(r))
        call conclude(r)
    end function from_text

    elemental subroutine assign_from_text(r, x)
        type(mp_real), intent(inout) :: r
        character(*), intent(in) :: x
        r = from_text(x)
    end subroutine assign_from_text

    elemental function from_mp(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        type(mp_real) :: r
        call apply_1(c_round, x, r, flags)
    end function from_mp

    elemental function exact_int32(x) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_real) :: r
        call prepare(r, int64_words)
        call c_from_int(int(x, c_int64_t), 0_c_int, r%words, length(r))
    end function exact_int32

    elemental function exact_int64(x) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_real) :: r
        call prepare(r, int64_words)
        call c_from_int(int(x, c_int64_t), 0_c_int, r%words, length(r))
    end function exact_int64

    elemental function exact_float(x) result(r)
        real(c_float), intent(in) :: x
        type(mp_real) :: r
        r = exact_double(real(x, c_double))
    end function exact_float

    elemental function exact_double(x) result(r)
        real(c_double), intent(in) :: x
        type(mp_real) :: r
        call prepare(r, size_of_double(x))
        call c_from_double(x, 0_c_int, r%words, length(r))
        call conclude(r)
    end function exact_double

    !> On an error, -largest.
    pure subroutine round_to_integer(x, rounding, largest, n)
        type(mp_real), intent(in) :: x
        integer, intent(in) :: rounding
        integer(c_int64_t), intent(in) :: largest
        integer(c_int64_t), intent(out) :: n
        integer :: i
        n = -largest
        if (mp_failed(x)) then
            call copy_failure(x)
            return
        end if
        if (rounding == IBETA_ROUND_ZERO .and. x%words(2) <= 4) then
            n = 0
            do i = 3, x%words(2) + 2
                n = 10000*n + word(x, i)
            end do
            n = n*x%words(1)
            call c_set_status(int(IBETA_OK, c_int), c_null_char)
        else
            call c_to_int(x%words, length(x), to_c_int(rounding), n)
        end if
        if (n <= largest .and. min(n, 0_c_int64_t) + 1 >= -largest) return
        call refuse_integer(largest, n)
    end subroutine round_to_integer

    pure subroutine refuse_integer(largest, n)
        integer(c_int64_t), intent(in) :: largest
        integer(c_int64_t), intent(inout) :: n
        call report(IBETA_ERROR_OVERFLOW, "mp_real: "//trim(decimal(int(n, c_size_t)))//" does not fit in an integer of " &
                    //trim(decimal(int(popcnt(largest) + 1, c_size_t)))//" bits")
        n = -largest
    end subroutine refuse_integer

    elemental subroutine assign_to_int32(n, x)
        integer(c_int32_t), intent(out) :: n
        type(mp_real), intent(in) :: x
        integer(c_int64_t) :: wide
        call round_to_integer(x, IBETA_ROUND_ZERO, int(huge(n), c_int64_t), wide)
        n = int(wide, kind(n))
    end subroutine assign_to_int32

    elemental subroutine assign_to_int64(n, x)
        integer(c_int64_t), intent(out) :: n
        type(mp_real), intent(in) :: x
        integer(c_int64_t) :: wide
        call round_to_integer(x, IBETA_ROUND_ZERO, int(huge(n), c_int64_t), wide)
        n = int(wide, kind(n))
    end subroutine assign_to_int64

    elemental integer function mp_int_of(x) result(n)
        type(mp_real), intent(in) :: x
        integer(c_int64_t) :: wide
        call round_to_integer(x, IBETA_ROUND_ZERO, int(huge(n), c_int64_t), wide)
        n = int(wide)
    end function mp_int_of

    elemental integer function mp_floor_of(x) result(n)
        type(mp_real), intent(in) :: x
        integer(c_int64_t) :: wide
        call round_to_integer(x, IBETA_ROUND_DOWN, int(huge(n), c_int64_t), wide)
        n = int(wide)
    end function mp_floor_of

    elemental integer function mp_ceiling_of(x) result(n)
        type(mp_real), intent(in) :: x
        integer(c_int64_t) :: wide
        call round_to_integer(x, IBETA_ROUND_UP, int(huge(n), c_int64_t), wide)
        n = int(wide)
    end function mp_ceiling_of

    elemental integer function mp_nint_of(x) result(n)
        type(mp_real), intent(in) :: x
        integer(c_int64_t) :: wide
        call round_to_integer(x, away_on_a_half(x), int(huge(n), c_int64_t), wide)
        n = int(wide)
    end function mp_nint_of

    !> The rounding that NINT gives x: Fortran sends a half away from zero, where the library sends it to even.
    pure integer function away_on_a_half(x) result(rounding)
        type(mp_real), intent(in) :: x
        rounding = IBETA_ROUND_NEAREST
        if (mp_failed(x)) return
        if (x%words(2) < 0 .or. x%words(2) > length(x) - 3) return
        if (x%words(x%words(2) + 3) == 5000) rounding = merge(IBETA_ROUND_UP, IBETA_ROUND_DOWN, x%words(1) > 0)
    end function away_on_a_half

    elemental real(c_double) function mp_dble_of(x, flags) result(y)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        integer(c_int64_t), parameter :: quiet_nan = ishft(4095_c_int64_t, 51)
        if (mp_failed(x)) then
            call copy_failure(x)
            y = transfer(quiet_nan, y)
        else
            y = c_to_double(x%words, length(x), to_c_int(flags))
        end if
    end function mp_dble_of

    elemental real function mp_real_of(x) result(y)
        type(mp_real), intent(in) :: x
        y = x
    end function mp_real_of

    elemental subroutine assign_to_double(y, x)
        real(c_double), intent(out) :: y
        type(mp_real), intent(in) :: x
        y = dble(x)
    end subroutine assign_to_double

    ! The nearest double rounds as x does, unless it is on a float's rounding boundary. Of the two doubles around x,
    ! the odd one is on none.
    elemental subroutine assign_to_float(y, x)
        real(c_float), intent(out) :: y
        type(mp_real), intent(in) :: x
        real(c_double) :: near
        integer(c_int64_t) :: bits
        near = dble(x)
        bits = transfer(near, bits)
        if (ibits(bits, 0, 29) == 2**28 .or. ibits(bits, 52, 11) < 1023 - 126) then
            near = dble(x, IBETA_ROUND_DOWN)
            if (.not. btest(transfer(near, bits), 0)) near = dble(x, IBETA_ROUND_UP)
        end if
        y = real(near, c_float)
    end subroutine assign_to_float

    !> "NaN" for a failed number; empty on another error.
    pure subroutine format_digits(x, digits, text, flags)
        type(mp_real), intent(in) :: x
        integer, intent(in) :: digits
        character(:), allocatable, intent(out) :: text
        integer, intent(in), optional :: flags
        if (mp_failed(x)) then
            call copy_failure(x)
            text = "NaN"
            return
        end if
        text = repeat(c_null_char, max(0, min(digits, IBETA_MAX_DIGITS)) + 32)
        call c_to_str(x%words, length(x), to_c_int(flags), to_c_int(digits), text, len(text, c_size_t))
        text = text(:index(text, c_null_char) - 1)
    end subroutine format_digits

    !> x in the form 1.234e+05, to the working precision unless digits is given.
    pure function real_text(x, digits, flags) result(text)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: digits, flags
        character(:), allocatable :: text
        if (present(digits)) then
            call format_digits(x, digits, text, flags)
        else
            call format_digits(x, mp_digits(), text, flags)
        end if
    end function real_text

    !> The rounded digits of |x|, which is not 0, and the power of ten that the first of them counts.
    pure subroutine split_digits(x, digits, figures, tens)
        type(mp_real), intent(in) :: x
        integer, intent(in) :: digits
        character(:), allocatable, intent(out) :: figures
        integer(c_int64_t), intent(out) :: tens
        character(:), allocatable :: text
        integer :: i, mark
        call format_digits(mp_abs(x), digits, text)
        mark = index(text, "e")
        tens = 0
        do i = mark + 2, len(text)
            tens = 10*tens + ichar(text(i:i)) - ichar("0")
        end do
        if (text(mark + 1:mark + 1) == "-") tens = -tens
        figures = text(:1)//text(3:mark - 1)
    end subroutine split_digits

    !> x in the form 0.1234e+06.
    pure subroutine format_fraction(x, digits, text)
        type(mp_real), intent(in) :: x
        integer, intent(in) :: digits
        character(:), allocatable, intent(out) :: text
        integer(c_int64_t) :: tens
        if (word(x, 1) == 0) then
            call format_digits(x, min(digits + 1, IBETA_MAX_DIGITS), text)
            return
        end if
        call split_digits(x, digits, text, tens)
        text = trim(merge("-", " ", word(x, 1) < 0))//"0."//text//merge("e-", "e+", tens < -1) &
               //trim(merge("0", " ", abs(tens + 1) < 10))//trim(decimal(int(abs(tens + 1), c_size_t)))
    end subroutine format_fraction

    !> x in the form 123.45. If that takes more digits than a number can have, in the form 1.234e+05.
    pure subroutine format_fixed(x, places, text)
        type(mp_real), intent(in) :: x
        integer, intent(in) :: places
        character(:), allocatable, intent(out) :: text
        integer(c_int64_t) :: digits, tens
        integer :: first
        ! How many digits there are from the first that is not 0 to the last place.
        first = word(x, 3)
        digits = 4*int(word(x, 2), c_int64_t) - count(first < [10, 100, 1000]) + places
        if (mp_failed(x) .or. digits > IBETA_MAX_DIGITS) then
            call format_digits(x, working_digits, text)
            return
        end if
        text = ""
        if (first > 0 .and. digits > 0) then
            call split_digits(x, int(digits), text, tens)
            text = text//repeat("0", tens + 1 + places - digits)
        else if (first > 0 .and. digits == 0) then
            ! Only more than half a unit of the last place goes up, since 0 is even.
            call format_digits(mp_abs(x), 1, text, IBETA_ROUND_UP)
            text = trim(merge("1", " ", lgt(text(:1), "5") .or. (text(:1) == "1" .and. rises_to_ten(first))))
        end if
        text = repeat("0", max(0, places + 1 - len(text)))//text
        text = trim(merge("-", " ", word(x, 1) < 0))//text(:len(text) - places)//"."//text(len(text) - places + 1:)
    contains
        pure logical function rises_to_ten(first)
            integer, intent(in) :: first
            rises_to_ten = first/10**count(first >= [10, 100, 1000]) == 9
        end function rises_to_ten
    end subroutine format_fixed

    !> Rounds to as many of the working digits as fit. If not one does, fills the text with stars.
    elemental subroutine assign_to_text(text, x)
        character(*), intent(out) :: text
        type(mp_real), intent(in) :: x
        character(:), allocatable :: numeral
        integer :: digits
        do digits = max(1, min(mp_digits(), len(text))), 1, -1
            call format_digits(x, digits, numeral)
            text = numeral
            if (len(numeral) <= len(text)) return
        end do
        text = repeat("*", len(text))
        if (.not. mp_failed(x)) call report(IBETA_ERROR_BUFFER, "mp_real: "//numeral//" does not fit in " &
                                            //trim(decimal(len(text, c_size_t)))//" characters")
    end subroutine assign_to_text

    subroutine write_formatted(x, unit, iotype, v_list, iostat, iomsg)
        class(mp_real), intent(in) :: x
        integer, intent(in) :: unit, v_list(:)
        character(*), intent(in) :: iotype
        integer, intent(out) :: iostat
        character(*), intent(inout) :: iomsg
        integer :: status
        character(:), allocatable :: text
        call edit(x, iotype, format_number(v_list, 1, 0), format_number(v_list, 2, -1), text, status, iomsg)
        if (status == 0) call write_field(unit, iotype, v_list, text, status, iomsg)
        call set_iostat(iostat, status)
    end subroutine write_formatted

    !> A null item leaves x as it is, and a blank field is 0, as for a real.
    subroutine read_formatted(x, unit, iotype, v_list, iostat, iomsg)
        class(mp_real), intent(inout) :: x
        integer, intent(in) :: unit, v_list(:)
        character(*), intent(in) :: iotype
        integer, intent(out) :: iostat
        character(*), intent(inout) :: iomsg
        integer :: status
        character(:), allocatable :: text
        type(mp_real) :: value
        call read_field(unit, iotype, v_list, text, status, iomsg)
        if (text == "" .and. index(iotype, "DT") == 1) text = "0"
        if (status == 0 .and. len(text) > 0) then
            value = from_text(text)
            if (mp_failed(value)) then
                status = value%status
                iomsg = value%cause
            else
                call move_alloc(value%words, x%words)
            end if
        end if
        call set_iostat(iostat, status)
    end subroutine read_formatted

    !> The number of words, then the words. A failed number has none, and then its status and its cause.
    subroutine write_unformatted(x, unit, iostat, iomsg)
        class(mp_real), intent(in) :: x
        integer, intent(in) :: unit
        integer, intent(out) :: iostat
        character(*), intent(inout) :: iomsg
        integer :: status
        if (.not. mp_failed(x)) then
            write (unit_number(unit), iostat=status, iomsg=iomsg) length(x), x%words
        else if (allocated(x%cause)) then
            write (unit_number(unit), iostat=status, iomsg=iomsg) int([0, x%status, len(x%cause)], c_int32_t), x%cause
        else
            write (unit_number(unit), iostat=status, iomsg=iomsg) int([0, 0, 0], c_int32_t)
        end if
        call set_iostat(iostat, status)
    end subroutine write_unformatted

    subroutine read_unformatted(x, unit, iostat, iomsg)
        class(mp_real), intent(inout) :: x
        integer, intent(in) :: unit
        integer, intent(out) :: iostat
        character(*), intent(inout) :: iomsg
        integer :: status
        integer(c_int32_t) :: head(3)
        integer(c_int32_t), allocatable :: words(:)
        type(mp_real) :: value
        logical :: sound
        sound = .false.
        read (unit_number(unit), iostat=status, iomsg=iomsg) head
        if (status == 0 .and. head(1) >= IBETA_MIN_WORDS .and. head(1) <= IBETA_MAX_WORDS) then
            allocate (words(head(1)))
            words(:2) = head(2:)
            read (unit_number(unit), iostat=status, iomsg=iomsg) words(3:)
            if (status == 0) value = from_int32_array(words)
            sound = .not. mp_failed(value)
        else if (status == 0 .and. head(1) == 0 .and. head(3) >= 0 .and. head(3) <= IBETA_MAX_TEXT) then
            sound = head(2) >= IBETA_FIRST_ERROR .or. all(head == 0)
            value%status = head(2)
            if (sound .and. head(3) > 0) then
                value%cause = repeat(" ", head(3))
                read (unit_number(unit), iostat=status, iomsg=iomsg) value%cause
            end if
        end if
        if (status == 0 .and. sound) then
            call move_alloc(value%words, x%words)
            call move_alloc(value%cause, x%cause)
            x%status = value%status
        else if (status == 0) then
            status = IBETA_ERROR_WORDS
            iomsg = "mp_real: the record does not hold an MP number here"
        end if
        call set_iostat(iostat, status)
    end subroutine read_unformatted

    !> The text for DT(width, places), or the same with "ES", "E" or "F" after DT. Negative places are absent.
    subroutine edit(x, iotype, width, places, text, status, iomsg)
        type(mp_real), intent(in) :: x
        character(*), intent(in) :: iotype
        integer, intent(in) :: width, places
        character(:), allocatable, intent(out) :: text
        integer, intent(out) :: status
        character(*), intent(inout) :: iomsg
        integer :: digits
        status = IBETA_ERROR_LIMIT
        if (places >= IBETA_MAX_DIGITS) then
            iomsg = "mp_real: a format asks for more than "//trim(decimal(int(IBETA_MAX_DIGITS, c_size_t)))//" digits"
            return
        end if
        status = 0
        select case (iotype)
        case ("LISTDIRECTED", "NAMELIST", "DT", "DTES", "DTes")
            digits = merge(places + 1, working_digits, places >= 0)
            if (places < 0 .and. width > 0) digits = min(digits, width)
            do
                call format_digits(x, digits, text)
                if (places >= 0 .or. width <= 0 .or. len(text) <= width .or. digits == 1) exit
                digits = digits - 1
            end do
        case ("DTE", "DTe")
            call format_fraction(x, max(1, merge(places, working_digits, places >= 0)), text)
        case ("DTF", "DTf")
            call format_fixed(x, merge(places, working_digits, places >= 0), text)
        case default
            status = IBETA_ERROR_FLAGS
            iomsg = 'mp_real: DT"'//iotype(3:)//'" is not known; there are DT, DT"ES", DT"E" and DT"F"'
        end select
    end subroutine edit

    !> The MP array of x, with all its digits. That of a failed number has the sign word IBETA_MP_INVALID.
    pure function words_of(x) result(words)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), allocatable :: words(:)
        if (mp_failed(x)) then
            words = int([IBETA_MP_INVALID, 0, 0], c_int32_t)
        else
            words = x%words
        end if
    end function words_of

    !> Follows the call of the library that wrote the array, and keeps its error if it had one.
    pure subroutine from_words(words, r)
        integer(c_int32_t), intent(in) :: words(:)
        type(mp_real), intent(out) :: r
        r%words = words
        call conclude(r)
    end subroutine from_words

    !> The same, taking the array itself.
    pure subroutine move_words(words, r)
        integer(c_int32_t), allocatable, intent(inout) :: words(:)
        type(mp_real), intent(out) :: r
        call move_alloc(words, r%words)
        call conclude(r)
    end subroutine move_words

    !> The first words of x, which has not failed: as many as it has, up to n.
    pure subroutine leading_words(x, n, r)
        type(mp_real), intent(in) :: x
        integer, intent(in) :: n
        type(mp_real), intent(out) :: r
        allocate (r%words, source=x%words(:min(n, size(x%words))))
    end subroutine leading_words

    !> The words of x, which has not failed, and then zeros.
    pure subroutine pad_words(x, words)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(out), contiguous :: words(:)
        words(:length(x)) = x%words
        words(length(x) + 1:) = 0
    end subroutine pad_words

    !> The value of a legacy array, with all its digits.
    pure function from_int32_array(words) result(r)
        integer(c_int32_t), intent(in) :: words(:)
        type(mp_real) :: r
        call prepare(r, max(IBETA_MIN_WORDS, min(size(words), IBETA_MAX_WORDS)))
        call c_round(words, to_c_int(size(words)), 0_c_int, r%words, length(r))
        call conclude(r)
    end function from_int32_array

    pure function from_int64_array(words) result(r)
        integer(c_int64_t), intent(in) :: words(:)
        type(mp_real) :: r
        integer(c_int64_t), parameter :: largest = huge(0_c_int32_t)
        integer :: i
        do i = 1, size(words)
            ! After a zero sign the words may hold anything.
            if (words(1) == 0 .or. (words(i) >= -largest .and. words(i) <= largest)) cycle
            r%status = IBETA_ERROR_WORDS
            r%cause = "mp_from_array: word "//trim(decimal(int(i, c_size_t)))//" = " &
                       //trim(decimal(int(words(i), c_size_t)))//" is out of range"
            call copy_failure(r)
            return
        end do
        r = from_int32_array(int(max(-largest, min(words, largest)), c_int32_t))
    end function from_int64_array

    !> Rounds x to fill the array. On an error the sign word is IBETA_MP_INVALID, which every routine refuses.
    pure subroutine to_int32_array(x, words, flags)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(inout) :: words(:)
        integer, intent(in), optional :: flags
        integer(c_int32_t), allocatable :: rounded(:)
        allocate (rounded(size(words)), source=0_c_int32_t)
        rounded(:min(1, size(words))) = IBETA_MP_INVALID
        if (mp_failed(x)) then
            call copy_failure(x)
        else
            call c_round(x%words, length(x), to_c_int(flags), rounded, to_c_int(size(words)))
        end if
        words = rounded
    end subroutine to_int32_array

    !> Rounds x to fill the array. On an error the sign word is IBETA_MP_INVALID, which every routine refuses.
    pure subroutine to_int64_array(x, words, flags)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(inout) :: words(:)
        integer, intent(in), optional :: flags
        integer(c_int32_t), allocatable :: rounded(:)
        allocate (rounded(size(words)), source=0_c_int32_t)
        rounded(:min(1, size(words))) = IBETA_MP_INVALID
        if (mp_failed(x)) then
            call copy_failure(x)
        else
            call c_round(x%words, length(x), to_c_int(flags), rounded, to_c_int(size(words)))
        end if
        words = rounded
    end subroutine to_int64_array
end module ibeta_mp_type

!> Arithmetic and comparisons. An integer or real operand counts with its exact value.
module ibeta_mp_operators
    use, intrinsic :: iso_c_binding, only: c_double, c_float, c_int, c_int32_t, c_int64_t
    use ibeta_mp_bindings, only: c_add, c_sub, c_mul, c_div, c_pow
    use ibeta_mp_type
    implicit none
    private
    public :: abs, max, min

    public :: operator(+)
    interface operator(+)
        module procedure add_mp_mp, add_mp_int32, add_int32_mp, add_mp_int64, add_int64_mp, add_mp_float,&
            & add_float_mp, add_mp_double, add_double_mp
    end interface operator(+)

    public :: operator(-)
    interface operator(-)
        module procedure sub_mp_mp, sub_mp_int32, sub_int32_mp, sub_mp_int64, sub_int64_mp, sub_mp_float,&
            & sub_float_mp, sub_mp_double, sub_double_mp
    end interface operator(-)

    public :: operator(*)
    interface operator(*)
        module procedure mul_mp_mp, mul_mp_int32, mul_int32_mp, mul_mp_int64, mul_int64_mp, mul_mp_float,&
            & mul_float_mp, mul_mp_double, mul_double_mp
    end interface operator(*)

    public :: operator(/)
    interface operator(/)
        module procedure div_mp_mp, div_mp_int32, div_int32_mp, div_mp_int64, div_int64_mp, div_mp_float,&
            & div_float_mp, div_mp_double, div_double_mp
    end interface operator(/)

    public :: operator(**)
    interface operator(**)
        module procedure pow_mp_mp, pow_mp_int32, pow_int32_mp, pow_mp_int64, pow_int64_mp, pow_mp_float,&
            & pow_float_mp, pow_mp_double, pow_double_mp
    end interface operator(**)

    public :: operator(==)
    interface operator(==)
        module procedure eq_mp_mp, eq_mp_int32, eq_int32_mp, eq_mp_int64, eq_int64_mp, eq_mp_float, eq_float_mp,&
            & eq_mp_double, eq_double_mp
    end interface operator(==)

    public :: operator(/=)
    interface operator(/=)
        module procedure ne_mp_mp, ne_mp_int32, ne_int32_mp, ne_mp_int64, ne_int64_mp, ne_mp_float, ne_float_mp,&
            & ne_mp_double, ne_double_mp
    end interface operator(/=)

    public :: operator(<)
    interface operator(<)
        module procedure lt_mp_mp, lt_mp_int32, lt_int32_mp, lt_mp_int64, lt_int64_mp, lt_mp_float, lt_float_mp,&
            & lt_mp_double, lt_double_mp
    end interface operator(<)

    public :: operator(<=)
    interface operator(<=)
        module procedure le_mp_mp, le_mp_int32, le_int32_mp, le_mp_int64, le_int64_mp, le_mp_float, le_float_mp,&
            & le_mp_double, le_double_mp
    end interface operator(<=)

    public :: operator(>)
    interface operator(>)
        module procedure gt_mp_mp, gt_mp_int32, gt_int32_mp, gt_mp_int64, gt_int64_mp, gt_mp_float, gt_float_mp,&
            & gt_mp_double, gt_double_mp
    end interface operator(>)

    public :: operator(>=)
    interface operator(>=)
        module procedure ge_mp_mp, ge_mp_int32, ge_int32_mp, ge_mp_int64, ge_int64_mp, ge_mp_float, ge_float_mp,&
            & ge_mp_double, ge_double_mp
    end interface operator(>=)

    interface operator(+)
        module procedure identity
    end interface operator(+)

    interface operator(-)
        module procedure negation
    end interface operator(-)

    interface abs
        module procedure mp_abs
    end interface abs

    interface max
        module procedure mp_max
    end interface max

    interface min
        module procedure mp_min
    end interface min

contains

    elemental function mp_max(x, y, a3, a4, a5, a6, a7, a8, a9, a10) result(r)
        type(mp_real), intent(in) :: x, y
        type(mp_real), intent(in), optional :: a3, a4, a5, a6, a7, a8, a9, a10
        type(mp_real) :: r
        if (outdoes(y, x, 1)) then
            r = y
        else
            r = x
        end if
        if (present(a3)) call keep_extreme(r, a3, 1)
        if (present(a4)) call keep_extreme(r, a4, 1)
        if (present(a5)) call keep_extreme(r, a5, 1)
        if (present(a6)) call keep_extreme(r, a6, 1)
        if (present(a7)) call keep_extreme(r, a7, 1)
        if (present(a8)) call keep_extreme(r, a8, 1)
        if (present(a9)) call keep_extreme(r, a9, 1)
        if (present(a10)) call keep_extreme(r, a10, 1)
    end function mp_max

    elemental function mp_min(x, y, a3, a4, a5, a6, a7, a8, a9, a10) result(r)
        type(mp_real), intent(in) :: x, y
        type(mp_real), intent(in), optional :: a3, a4, a5, a6, a7, a8, a9, a10
        type(mp_real) :: r
        if (outdoes(y, x, -1)) then
            r = y
        else
            r = x
        end if
        if (present(a3)) call keep_extreme(r, a3, -1)
        if (present(a4)) call keep_extreme(r, a4, -1)
        if (present(a5)) call keep_extreme(r, a5, -1)
        if (present(a6)) call keep_extreme(r, a6, -1)
        if (present(a7)) call keep_extreme(r, a7, -1)
        if (present(a8)) call keep_extreme(r, a8, -1)
        if (present(a9)) call keep_extreme(r, a9, -1)
        if (present(a10)) call keep_extreme(r, a10, -1)
    end function mp_min

    pure subroutine keep_extreme(r, x, side)
        type(mp_real), intent(inout) :: r
        type(mp_real), intent(in) :: x
        integer, intent(in) :: side
        if (outdoes(x, r, side)) r = x
    end subroutine keep_extreme

    elemental type(mp_real) function add_mp_mp(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_add, x, y, r)
    end function add_mp_mp

    elemental type(mp_real) function sub_mp_mp(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_sub, x, y, r)
    end function sub_mp_mp

    elemental type(mp_real) function mul_mp_mp(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_mul, x, y, r)
    end function mul_mp_mp

    elemental type(mp_real) function div_mp_mp(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_div, x, y, r)
    end function div_mp_mp

    elemental type(mp_real) function pow_mp_mp(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_pow, x, y, r)
    end function pow_mp_mp

    elemental logical function eq_mp_mp(x, y) result(holds)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order == 0
    end function eq_mp_mp

    elemental logical function ne_mp_mp(x, y) result(holds)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order /= 0
    end function ne_mp_mp

    elemental logical function lt_mp_mp(x, y) result(holds)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order == -1
    end function lt_mp_mp

    elemental logical function le_mp_mp(x, y) result(holds)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order <= 0
    end function le_mp_mp

    elemental logical function gt_mp_mp(x, y) result(holds)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order == 1
    end function gt_mp_mp

    elemental logical function ge_mp_mp(x, y) result(holds)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order == 0 .or. order == 1
    end function ge_mp_mp

    elemental type(mp_real) function add_mp_int32(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        call operate(c_add, x, int(y, c_int64_t), r)
    end function add_mp_int32

    elemental type(mp_real) function sub_mp_int32(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        call operate(c_sub, x, int(y, c_int64_t), r)
    end function sub_mp_int32

    elemental type(mp_real) function mul_mp_int32(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        call operate(c_mul, x, int(y, c_int64_t), r)
    end function mul_mp_int32

    elemental type(mp_real) function div_mp_int32(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        call operate(c_div, x, int(y, c_int64_t), r)
    end function div_mp_int32

    elemental type(mp_real) function pow_mp_int32(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        call operate(c_pow, x, int(y, c_int64_t), r)
    end function pow_mp_int32

    elemental logical function eq_mp_int32(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, int(y, c_int64_t), order)
        holds = order == 0
    end function eq_mp_int32

    elemental logical function ne_mp_int32(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, int(y, c_int64_t), order)
        holds = order /= 0
    end function ne_mp_int32

    elemental logical function lt_mp_int32(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, int(y, c_int64_t), order)
        holds = order == -1
    end function lt_mp_int32

    elemental logical function le_mp_int32(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, int(y, c_int64_t), order)
        holds = order <= 0
    end function le_mp_int32

    elemental logical function gt_mp_int32(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, int(y, c_int64_t), order)
        holds = order == 1
    end function gt_mp_int32

    elemental logical function ge_mp_int32(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, int(y, c_int64_t), order)
        holds = order == 0 .or. order == 1
    end function ge_mp_int32

    elemental type(mp_real) function add_int32_mp(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_add, int(x, c_int64_t), y, r)
    end function add_int32_mp

    elemental type(mp_real) function sub_int32_mp(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_sub, int(x, c_int64_t), y, r)
    end function sub_int32_mp

    elemental type(mp_real) function mul_int32_mp(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_mul, int(x, c_int64_t), y, r)
    end function mul_int32_mp

    elemental type(mp_real) function div_int32_mp(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_div, int(x, c_int64_t), y, r)
    end function div_int32_mp

    elemental type(mp_real) function pow_int32_mp(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_pow, int(x, c_int64_t), y, r)
    end function pow_int32_mp

    elemental logical function eq_int32_mp(x, y) result(holds)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(int(x, c_int64_t), y, order)
        holds = order == 0
    end function eq_int32_mp

    elemental logical function ne_int32_mp(x, y) result(holds)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(int(x, c_int64_t), y, order)
        holds = order /= 0
    end function ne_int32_mp

    elemental logical function lt_int32_mp(x, y) result(holds)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(int(x, c_int64_t), y, order)
        holds = order == -1
    end function lt_int32_mp

    elemental logical function le_int32_mp(x, y) result(holds)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(int(x, c_int64_t), y, order)
        holds = order <= 0
    end function le_int32_mp

    elemental logical function gt_int32_mp(x, y) result(holds)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(int(x, c_int64_t), y, order)
        holds = order == 1
    end function gt_int32_mp

    elemental logical function ge_int32_mp(x, y) result(holds)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(int(x, c_int64_t), y, order)
        holds = order == 0 .or. order == 1
    end function ge_int32_mp

    elemental type(mp_real) function add_mp_int64(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        call operate(c_add, x, y, r)
    end function add_mp_int64

    elemental type(mp_real) function sub_mp_int64(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        call operate(c_sub, x, y, r)
    end function sub_mp_int64

    elemental type(mp_real) function mul_mp_int64(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        call operate(c_mul, x, y, r)
    end function mul_mp_int64

    elemental type(mp_real) function div_mp_int64(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        call operate(c_div, x, y, r)
    end function div_mp_int64

    elemental type(mp_real) function pow_mp_int64(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        call operate(c_pow, x, y, r)
    end function pow_mp_int64

    elemental logical function eq_mp_int64(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order == 0
    end function eq_mp_int64

    elemental logical function ne_mp_int64(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order /= 0
    end function ne_mp_int64

    elemental logical function lt_mp_int64(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order == -1
    end function lt_mp_int64

    elemental logical function le_mp_int64(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order <= 0
    end function le_mp_int64

    elemental logical function gt_mp_int64(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order == 1
    end function gt_mp_int64

    elemental logical function ge_mp_int64(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order == 0 .or. order == 1
    end function ge_mp_int64

    elemental type(mp_real) function add_int64_mp(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_add, x, y, r)
    end function add_int64_mp

    elemental type(mp_real) function sub_int64_mp(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_sub, x, y, r)
    end function sub_int64_mp

    elemental type(mp_real) function mul_int64_mp(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_mul, x, y, r)
    end function mul_int64_mp

    elemental type(mp_real) function div_int64_mp(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_div, x, y, r)
    end function div_int64_mp

    elemental type(mp_real) function pow_int64_mp(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_pow, x, y, r)
    end function pow_int64_mp

    elemental logical function eq_int64_mp(x, y) result(holds)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order == 0
    end function eq_int64_mp

    elemental logical function ne_int64_mp(x, y) result(holds)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order /= 0
    end function ne_int64_mp

    elemental logical function lt_int64_mp(x, y) result(holds)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order == -1
    end function lt_int64_mp

    elemental logical function le_int64_mp(x, y) result(holds)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order <= 0
    end function le_int64_mp

    elemental logical function gt_int64_mp(x, y) result(holds)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order == 1
    end function gt_int64_mp

    elemental logical function ge_int64_mp(x, y) result(holds)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order == 0 .or. order == 1
    end function ge_int64_mp

    elemental type(mp_real) function add_mp_float(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        call operate(c_add, x, real(y, c_double), r)
    end function add_mp_float

    elemental type(mp_real) function sub_mp_float(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        call operate(c_sub, x, real(y, c_double), r)
    end function sub_mp_float

    elemental type(mp_real) function mul_mp_float(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        call operate(c_mul, x, real(y, c_double), r)
    end function mul_mp_float

    elemental type(mp_real) function div_mp_float(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        call operate(c_div, x, real(y, c_double), r)
    end function div_mp_float

    elemental type(mp_real) function pow_mp_float(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        call operate(c_pow, x, real(y, c_double), r)
    end function pow_mp_float

    elemental logical function eq_mp_float(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        integer(c_int) :: order
        call compare(x, real(y, c_double), order)
        holds = order == 0
    end function eq_mp_float

    elemental logical function ne_mp_float(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        integer(c_int) :: order
        call compare(x, real(y, c_double), order)
        holds = order /= 0
    end function ne_mp_float

    elemental logical function lt_mp_float(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        integer(c_int) :: order
        call compare(x, real(y, c_double), order)
        holds = order == -1
    end function lt_mp_float

    elemental logical function le_mp_float(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        integer(c_int) :: order
        call compare(x, real(y, c_double), order)
        holds = order <= 0
    end function le_mp_float

    elemental logical function gt_mp_float(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        integer(c_int) :: order
        call compare(x, real(y, c_double), order)
        holds = order == 1
    end function gt_mp_float

    elemental logical function ge_mp_float(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        integer(c_int) :: order
        call compare(x, real(y, c_double), order)
        holds = order == 0 .or. order == 1
    end function ge_mp_float

    elemental type(mp_real) function add_float_mp(x, y) result(r)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_add, real(x, c_double), y, r)
    end function add_float_mp

    elemental type(mp_real) function sub_float_mp(x, y) result(r)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_sub, real(x, c_double), y, r)
    end function sub_float_mp

    elemental type(mp_real) function mul_float_mp(x, y) result(r)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_mul, real(x, c_double), y, r)
    end function mul_float_mp

    elemental type(mp_real) function div_float_mp(x, y) result(r)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_div, real(x, c_double), y, r)
    end function div_float_mp

    elemental type(mp_real) function pow_float_mp(x, y) result(r)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_pow, real(x, c_double), y, r)
    end function pow_float_mp

    elemental logical function eq_float_mp(x, y) result(holds)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(real(x, c_double), y, order)
        holds = order == 0
    end function eq_float_mp

    elemental logical function ne_float_mp(x, y) result(holds)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(real(x, c_double), y, order)
        holds = order /= 0
    end function ne_float_mp

    elemental logical function lt_float_mp(x, y) result(holds)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(real(x, c_double), y, order)
        holds = order == -1
    end function lt_float_mp

    elemental logical function le_float_mp(x, y) result(holds)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(real(x, c_double), y, order)
        holds = order <= 0
    end function le_float_mp

    elemental logical function gt_float_mp(x, y) result(holds)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(real(x, c_double), y, order)
        holds = order == 1
    end function gt_float_mp

    elemental logical function ge_float_mp(x, y) result(holds)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(real(x, c_double), y, order)
        holds = order == 0 .or. order == 1
    end function ge_float_mp

    elemental type(mp_real) function add_mp_double(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        call operate(c_add, x, y, r)
    end function add_mp_double

    elemental type(mp_real) function sub_mp_double(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        call operate(c_sub, x, y, r)
    end function sub_mp_double

    elemental type(mp_real) function mul_mp_double(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        call operate(c_mul, x, y, r)
    end function mul_mp_double

    elemental type(mp_real) function div_mp_double(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        call operate(c_div, x, y, r)
    end function div_mp_double

    elemental type(mp_real) function pow_mp_double(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        call operate(c_pow, x, y, r)
    end function pow_mp_double

    elemental logical function eq_mp_double(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order == 0
    end function eq_mp_double

    elemental logical function ne_mp_double(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order /= 0
    end function ne_mp_double

    elemental logical function lt_mp_double(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order == -1
    end function lt_mp_double

    elemental logical function le_mp_double(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order <= 0
    end function le_mp_double

    elemental logical function gt_mp_double(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order == 1
    end function gt_mp_double

    elemental logical function ge_mp_double(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order == 0 .or. order == 1
    end function ge_mp_double

    elemental type(mp_real) function add_double_mp(x, y) result(r)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_add, x, y, r)
    end function add_double_mp

    elemental type(mp_real) function sub_double_mp(x, y) result(r)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_sub, x, y, r)
    end function sub_double_mp

    elemental type(mp_real) function mul_double_mp(x, y) result(r)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_mul, x, y, r)
    end function mul_double_mp

    elemental type(mp_real) function div_double_mp(x, y) result(r)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_div, x, y, r)
    end function div_double_mp

    elemental type(mp_real) function pow_double_mp(x, y) result(r)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_pow, x, y, r)
    end function pow_double_mp

    elemental logical function eq_double_mp(x, y) result(holds)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order == 0
    end function eq_double_mp

    elemental logical function ne_double_mp(x, y) result(holds)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order /= 0
    end function ne_double_mp

    elemental logical function lt_double_mp(x, y) result(holds)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order == -1
    end function lt_double_mp

    elemental logical function le_double_mp(x, y) result(holds)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order <= 0
    end function le_double_mp

    elemental logical function gt_double_mp(x, y) result(holds)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order == 1
    end function gt_double_mp

    elemental logical function ge_double_mp(x, y) result(holds)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(x, y, order)
        holds = order == 0 .or. order == 1
    end function ge_double_mp
end module ibeta_mp_operators

!> MP numbers from and to the integers and reals that the library does not take.
module ibeta_mp_wide
    use, intrinsic :: iso_c_binding, only: c_int, c_int32_t, c_int64_t, c_null_char, c_size_t
    use ibeta_constants
    use ibeta_statuses, only: decimal, report, to_c_int, to_c_string
    use ibeta_mp_bindings, only: c_from_str, c_to_hex
    use ibeta_mp_type, only: mp_real, copy_failure, dble, failure, from_words, mp_failed, move_words, words_of
    implicit none
    private
    public :: exact_int128, exact_quad, truncated_to_int128, rounded_to_bits

    integer, parameter, public :: int128 = selected_int_kind(38), quad = selected_real_kind(33)
    integer, parameter, public :: extended = selected_real_kind(18)
    character(*), parameter :: hex_digits = "0123456789abcdef"

contains

    pure type(mp_real) function exact_int128(n) result(r)
        integer(int128), intent(in) :: n
        integer(c_int32_t) :: words(12)
        integer(c_int) :: length
        call spell(n, words, length)
        call from_words(words(:length), r)
    end function exact_int128

    !> The MP array of n, in as few words as hold it.
    pure subroutine spell(n, words, length)
        integer(int128), intent(in) :: n
        integer(c_int32_t), intent(inout) :: words(*)
        integer(c_int), intent(out) :: length
        integer(int128) :: rest
        integer(c_int) :: i
        length = 3
        rest = n/10000
        do while (rest /= 0)
            length = length + 1_c_int
            rest = rest/10000
        end do
        rest = n
        do i = length, 3, -1
            words(i) = int(abs(mod(rest, 10000_int128)), c_int32_t)
            rest = rest/10000
        end do
        words(1) = int(max(-1_int128, min(n, 1_int128)), c_int32_t)
        words(2) = abs(words(1))*(length - 2_c_int)
    end subroutine spell

    !> On an error, -huge.
    pure integer(int128) function truncated_to_int128(x) result(n)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), allocatable :: words(:)
        integer(int128) :: word, least
        integer :: i
        n = -huge(n)
        if (mp_failed(x)) then
            call copy_failure(x)
            return
        end if
        allocate (words, source=words_of(x))
        ! The sum is negative, because that side has one more integer.
        least = n - merge(1, 0, words(1) < 0)
        n = 0
        do i = 1, words(2)
            word = 0
            if (i + 2 <= size(words)) word = words(i + 2)
            if (n < (least + word)/10000) then
                n = -huge(n)
                call report(IBETA_ERROR_OVERFLOW, "mp_real: the number does not fit in an integer of 128 bits")
                return
            end if
            n = 10000*n - word
        end do
        if (words(1) > 0) n = -n
        call report(IBETA_OK, "")
    end function truncated_to_int128

    ! x is a 35-digit integer times 2**k or 5**k / 10**k, so it has at most 36 + 0.7 k digits.
    pure type(mp_real) function exact_quad(x) result(r)
        real(quad), intent(in) :: x
        integer(c_int32_t), allocatable :: words(:)
        integer(int128) :: bits
        character(29) :: figures
        integer :: field, twos, i, figure
        bits = transfer(x, bits)
        field = int(ibits(bits, 112, 15))
        if (field == 32767) then
            r = failure(IBETA_ERROR_DOMAIN, "mp_real: an infinity or a NaN is not a number that it can hold")
            return
        end if
        figures = merge("1", "0", field > 0)
        do i = 2, len(figures)
            figure = int(ibits(bits, 116 - 4*i, 4)) + 1
            figures(i:i) = hex_digits(figure:figure)
        end do
        twos = max(field, 1) - 16495
        if (verify(figures, "0") == 0) twos = 0
        allocate (words(14 + 7*abs(twos)/40))
        call c_from_str(to_c_string(merge("-", "+", bits < 0)//"0x"//figures//"p"//decimal(int(twos, c_size_t))), &
                        0_c_int, words, size(words, kind=c_int))
        call move_words(words, r)
    end function exact_quad

    !> The nearest real of a kind that has these DIGITS and MINEXPONENT.
    pure real(quad) function rounded_to_bits(x, bits, least_exponent) result(y)
        type(mp_real), intent(in) :: x
        integer, intent(in) :: bits, least_exponent
        integer(c_int32_t), allocatable :: words(:)
        character(64) :: inner, outer
        integer(int128) :: mantissa, half
        integer(c_int64_t) :: leading
        integer :: i, unit, dropped, step
        allocate (words, source=words_of(x))
        if (words(1) == 0 .or. mp_failed(x)) then
            y = real(dble(x), quad)
            return
        end if
        ! 117 bits, the last of them set if any is left out, round as x does.
        inner = ""
        outer = ""
        call c_to_hex([1_c_int32_t, words(2:)], size(words, kind=c_int), to_c_int(IBETA_ROUND_DOWN), 117_c_int, &
                      inner, len(inner, c_size_t))
        call c_to_hex([1_c_int32_t, words(2:)], size(words, kind=c_int), to_c_int(IBETA_ROUND_UP), 117_c_int, &
                      outer, len(outer, c_size_t))
        mantissa = 1
        do i = 5, 33
            mantissa = 16*mantissa + index(hex_digits, inner(i:i)) - 1
        end do
        if (inner /= outer) mantissa = ibset(mantissa, 0)
        read (inner(35:index(inner, c_null_char) - 1), *) leading
        i = int(max(-17000_c_int64_t, min(leading, 17000_c_int64_t)))
        unit = max(i + 1, least_exponent) - bits
        dropped = min(unit - (i - 116), 120)
        half = ibset(0_int128, dropped - 1)
        if (btest(mantissa, dropped)) mantissa = mantissa + 1
        y = real(words(1), quad)*real(shiftr(mantissa + half - 1, dropped), quad)
        ! Each step is exact, until it overflows. flang's runtime has no SCALE for this kind.
        do while (unit /= 0)
            step = max(-60, min(unit, 60))
            if (step > 0) y = y*real(ibset(0_c_int64_t, step), quad)
            if (step < 0) y = y/real(ibset(0_c_int64_t, -step), quad)
            unit = unit - step
        end do
    end function rounded_to_bits
end module ibeta_mp_wide

!> The same, and conversions, for the other kinds that every compiler has.
module ibeta_mp_rare_kinds
    use, intrinsic :: iso_c_binding, only: c_int, c_int8_t, c_int16_t, c_int64_t
    use ibeta_constants, only: IBETA_ROUND_ZERO
    use ibeta_mp_bindings, only: c_add, c_sub, c_mul, c_div, c_pow
    use ibeta_mp_type, only: mp_real, compare, operate, round_to_integer
    use ibeta_mp_wide
    implicit none
    private
    public :: mp_real, assignment(=)

    interface mp_real
        module procedure from_int8, from_int16, from_int128, from_quad
    end interface mp_real

    interface assignment(=)
        module procedure assign_from_int8, assign_to_int8, assign_from_int16, assign_to_int16, assign_from_int128,&
            & assign_to_int128, assign_from_quad, assign_to_quad
    end interface assignment(=)

    public :: operator(+)
    interface operator(+)
        module procedure add_mp_int8, add_int8_mp, add_mp_int16, add_int16_mp, add_mp_int128, add_int128_mp,&
            & add_mp_quad, add_quad_mp
    end interface operator(+)

    public :: operator(-)
    interface operator(-)
        module procedure sub_mp_int8, sub_int8_mp, sub_mp_int16, sub_int16_mp, sub_mp_int128, sub_int128_mp,&
            & sub_mp_quad, sub_quad_mp
    end interface operator(-)

    public :: operator(*)
    interface operator(*)
        module procedure mul_mp_int8, mul_int8_mp, mul_mp_int16, mul_int16_mp, mul_mp_int128, mul_int128_mp,&
            & mul_mp_quad, mul_quad_mp
    end interface operator(*)

    public :: operator(/)
    interface operator(/)
        module procedure div_mp_int8, div_int8_mp, div_mp_int16, div_int16_mp, div_mp_int128, div_int128_mp,&
            & div_mp_quad, div_quad_mp
    end interface operator(/)

    public :: operator(**)
    interface operator(**)
        module procedure pow_mp_int8, pow_int8_mp, pow_mp_int16, pow_int16_mp, pow_mp_int128, pow_int128_mp,&
            & pow_mp_quad, pow_quad_mp
    end interface operator(**)

    public :: operator(==)
    interface operator(==)
        module procedure eq_mp_int8, eq_int8_mp, eq_mp_int16, eq_int16_mp, eq_mp_int128, eq_int128_mp, eq_mp_quad,&
            & eq_quad_mp
    end interface operator(==)

    public :: operator(/=)
    interface operator(/=)
        module procedure ne_mp_int8, ne_int8_mp, ne_mp_int16, ne_int16_mp, ne_mp_int128, ne_int128_mp, ne_mp_quad,&
            & ne_quad_mp
    end interface operator(/=)

    public :: operator(<)
    interface operator(<)
        module procedure lt_mp_int8, lt_int8_mp, lt_mp_int16, lt_int16_mp, lt_mp_int128, lt_int128_mp, lt_mp_quad,&
            & lt_quad_mp
    end interface operator(<)

    public :: operator(<=)
    interface operator(<=)
        module procedure le_mp_int8, le_int8_mp, le_mp_int16, le_int16_mp, le_mp_int128, le_int128_mp, le_mp_quad,&
            & le_quad_mp
    end interface operator(<=)

    public :: operator(>)
    interface operator(>)
        module procedure gt_mp_int8, gt_int8_mp, gt_mp_int16, gt_int16_mp, gt_mp_int128, gt_int128_mp, gt_mp_quad,&
            & gt_quad_mp
    end interface operator(>)

    public :: operator(>=)
    interface operator(>=)
        module procedure ge_mp_int8, ge_int8_mp, ge_mp_int16, ge_int16_mp, ge_mp_int128, ge_int128_mp, ge_mp_quad,&
            & ge_quad_mp
    end interface operator(>=)

contains

    elemental type(mp_real) function from_int8(x, flags) result(r)
        integer(c_int8_t), intent(in) :: x
        integer, intent(in), optional :: flags
        r = mp_real(int(x, c_int64_t), flags)
    end function from_int8

    elemental subroutine assign_from_int8(r, x)
        type(mp_real), intent(inout) :: r
        integer(c_int8_t), intent(in) :: x
        r = from_int8(x)
    end subroutine assign_from_int8

    elemental subroutine assign_to_int8(y, x)
        integer(c_int8_t), intent(out) :: y
        type(mp_real), intent(in) :: x
        integer(c_int64_t) :: wide
        call round_to_integer(x, IBETA_ROUND_ZERO, int(huge(y), c_int64_t), wide)
        y = int(wide, kind(y))
    end subroutine assign_to_int8

    elemental type(mp_real) function from_int16(x, flags) result(r)
        integer(c_int16_t), intent(in) :: x
        integer, intent(in), optional :: flags
        r = mp_real(int(x, c_int64_t), flags)
    end function from_int16

    elemental subroutine assign_from_int16(r, x)
        type(mp_real), intent(inout) :: r
        integer(c_int16_t), intent(in) :: x
        r = from_int16(x)
    end subroutine assign_from_int16

    elemental subroutine assign_to_int16(y, x)
        integer(c_int16_t), intent(out) :: y
        type(mp_real), intent(in) :: x
        integer(c_int64_t) :: wide
        call round_to_integer(x, IBETA_ROUND_ZERO, int(huge(y), c_int64_t), wide)
        y = int(wide, kind(y))
    end subroutine assign_to_int16

    elemental type(mp_real) function from_int128(x, flags) result(r)
        integer(int128), intent(in) :: x
        integer, intent(in), optional :: flags
        r = mp_real(exact_int128(x), flags)
    end function from_int128

    elemental subroutine assign_from_int128(r, x)
        type(mp_real), intent(inout) :: r
        integer(int128), intent(in) :: x
        r = from_int128(x)
    end subroutine assign_from_int128

    elemental subroutine assign_to_int128(y, x)
        integer(int128), intent(out) :: y
        type(mp_real), intent(in) :: x
        y = truncated_to_int128(x)
    end subroutine assign_to_int128

    elemental type(mp_real) function from_quad(x, flags) result(r)
        real(quad), intent(in) :: x
        integer, intent(in), optional :: flags
        r = mp_real(exact_quad(x), flags)
    end function from_quad

    elemental subroutine assign_from_quad(r, x)
        type(mp_real), intent(inout) :: r
        real(quad), intent(in) :: x
        r = from_quad(x)
    end subroutine assign_from_quad

    elemental subroutine assign_to_quad(y, x)
        real(quad), intent(out) :: y
        type(mp_real), intent(in) :: x
        y = real(rounded_to_bits(x, digits(y), minexponent(y)), kind(y))
    end subroutine assign_to_quad

    elemental type(mp_real) function add_mp_int8(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int8_t), intent(in) :: y
        call operate(c_add, x, int(y, c_int64_t), r)
    end function add_mp_int8

    elemental type(mp_real) function sub_mp_int8(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int8_t), intent(in) :: y
        call operate(c_sub, x, int(y, c_int64_t), r)
    end function sub_mp_int8

    elemental type(mp_real) function mul_mp_int8(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int8_t), intent(in) :: y
        call operate(c_mul, x, int(y, c_int64_t), r)
    end function mul_mp_int8

    elemental type(mp_real) function div_mp_int8(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int8_t), intent(in) :: y
        call operate(c_div, x, int(y, c_int64_t), r)
    end function div_mp_int8

    elemental type(mp_real) function pow_mp_int8(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int8_t), intent(in) :: y
        call operate(c_pow, x, int(y, c_int64_t), r)
    end function pow_mp_int8

    elemental logical function eq_mp_int8(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int8_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, int(y, c_int64_t), order)
        holds = order == 0
    end function eq_mp_int8

    elemental logical function ne_mp_int8(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int8_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, int(y, c_int64_t), order)
        holds = order /= 0
    end function ne_mp_int8

    elemental logical function lt_mp_int8(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int8_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, int(y, c_int64_t), order)
        holds = order == -1
    end function lt_mp_int8

    elemental logical function le_mp_int8(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int8_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, int(y, c_int64_t), order)
        holds = order <= 0
    end function le_mp_int8

    elemental logical function gt_mp_int8(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int8_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, int(y, c_int64_t), order)
        holds = order == 1
    end function gt_mp_int8

    elemental logical function ge_mp_int8(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int8_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, int(y, c_int64_t), order)
        holds = order == 0 .or. order == 1
    end function ge_mp_int8

    elemental type(mp_real) function add_int8_mp(x, y) result(r)
        integer(c_int8_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_add, int(x, c_int64_t), y, r)
    end function add_int8_mp

    elemental type(mp_real) function sub_int8_mp(x, y) result(r)
        integer(c_int8_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_sub, int(x, c_int64_t), y, r)
    end function sub_int8_mp

    elemental type(mp_real) function mul_int8_mp(x, y) result(r)
        integer(c_int8_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_mul, int(x, c_int64_t), y, r)
    end function mul_int8_mp

    elemental type(mp_real) function div_int8_mp(x, y) result(r)
        integer(c_int8_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_div, int(x, c_int64_t), y, r)
    end function div_int8_mp

    elemental type(mp_real) function pow_int8_mp(x, y) result(r)
        integer(c_int8_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_pow, int(x, c_int64_t), y, r)
    end function pow_int8_mp

    elemental logical function eq_int8_mp(x, y) result(holds)
        integer(c_int8_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(int(x, c_int64_t), y, order)
        holds = order == 0
    end function eq_int8_mp

    elemental logical function ne_int8_mp(x, y) result(holds)
        integer(c_int8_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(int(x, c_int64_t), y, order)
        holds = order /= 0
    end function ne_int8_mp

    elemental logical function lt_int8_mp(x, y) result(holds)
        integer(c_int8_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(int(x, c_int64_t), y, order)
        holds = order == -1
    end function lt_int8_mp

    elemental logical function le_int8_mp(x, y) result(holds)
        integer(c_int8_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(int(x, c_int64_t), y, order)
        holds = order <= 0
    end function le_int8_mp

    elemental logical function gt_int8_mp(x, y) result(holds)
        integer(c_int8_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(int(x, c_int64_t), y, order)
        holds = order == 1
    end function gt_int8_mp

    elemental logical function ge_int8_mp(x, y) result(holds)
        integer(c_int8_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(int(x, c_int64_t), y, order)
        holds = order == 0 .or. order == 1
    end function ge_int8_mp

    elemental type(mp_real) function add_mp_int16(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int16_t), intent(in) :: y
        call operate(c_add, x, int(y, c_int64_t), r)
    end function add_mp_int16

    elemental type(mp_real) function sub_mp_int16(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int16_t), intent(in) :: y
        call operate(c_sub, x, int(y, c_int64_t), r)
    end function sub_mp_int16

    elemental type(mp_real) function mul_mp_int16(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int16_t), intent(in) :: y
        call operate(c_mul, x, int(y, c_int64_t), r)
    end function mul_mp_int16

    elemental type(mp_real) function div_mp_int16(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int16_t), intent(in) :: y
        call operate(c_div, x, int(y, c_int64_t), r)
    end function div_mp_int16

    elemental type(mp_real) function pow_mp_int16(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int16_t), intent(in) :: y
        call operate(c_pow, x, int(y, c_int64_t), r)
    end function pow_mp_int16

    elemental logical function eq_mp_int16(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int16_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, int(y, c_int64_t), order)
        holds = order == 0
    end function eq_mp_int16

    elemental logical function ne_mp_int16(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int16_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, int(y, c_int64_t), order)
        holds = order /= 0
    end function ne_mp_int16

    elemental logical function lt_mp_int16(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int16_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, int(y, c_int64_t), order)
        holds = order == -1
    end function lt_mp_int16

    elemental logical function le_mp_int16(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int16_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, int(y, c_int64_t), order)
        holds = order <= 0
    end function le_mp_int16

    elemental logical function gt_mp_int16(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int16_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, int(y, c_int64_t), order)
        holds = order == 1
    end function gt_mp_int16

    elemental logical function ge_mp_int16(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int16_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, int(y, c_int64_t), order)
        holds = order == 0 .or. order == 1
    end function ge_mp_int16

    elemental type(mp_real) function add_int16_mp(x, y) result(r)
        integer(c_int16_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_add, int(x, c_int64_t), y, r)
    end function add_int16_mp

    elemental type(mp_real) function sub_int16_mp(x, y) result(r)
        integer(c_int16_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_sub, int(x, c_int64_t), y, r)
    end function sub_int16_mp

    elemental type(mp_real) function mul_int16_mp(x, y) result(r)
        integer(c_int16_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_mul, int(x, c_int64_t), y, r)
    end function mul_int16_mp

    elemental type(mp_real) function div_int16_mp(x, y) result(r)
        integer(c_int16_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_div, int(x, c_int64_t), y, r)
    end function div_int16_mp

    elemental type(mp_real) function pow_int16_mp(x, y) result(r)
        integer(c_int16_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_pow, int(x, c_int64_t), y, r)
    end function pow_int16_mp

    elemental logical function eq_int16_mp(x, y) result(holds)
        integer(c_int16_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(int(x, c_int64_t), y, order)
        holds = order == 0
    end function eq_int16_mp

    elemental logical function ne_int16_mp(x, y) result(holds)
        integer(c_int16_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(int(x, c_int64_t), y, order)
        holds = order /= 0
    end function ne_int16_mp

    elemental logical function lt_int16_mp(x, y) result(holds)
        integer(c_int16_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(int(x, c_int64_t), y, order)
        holds = order == -1
    end function lt_int16_mp

    elemental logical function le_int16_mp(x, y) result(holds)
        integer(c_int16_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(int(x, c_int64_t), y, order)
        holds = order <= 0
    end function le_int16_mp

    elemental logical function gt_int16_mp(x, y) result(holds)
        integer(c_int16_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(int(x, c_int64_t), y, order)
        holds = order == 1
    end function gt_int16_mp

    elemental logical function ge_int16_mp(x, y) result(holds)
        integer(c_int16_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(int(x, c_int64_t), y, order)
        holds = order == 0 .or. order == 1
    end function ge_int16_mp

    elemental type(mp_real) function add_mp_int128(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(int128), intent(in) :: y
        call operate(c_add, x, exact_int128(y), r)
    end function add_mp_int128

    elemental type(mp_real) function sub_mp_int128(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(int128), intent(in) :: y
        call operate(c_sub, x, exact_int128(y), r)
    end function sub_mp_int128

    elemental type(mp_real) function mul_mp_int128(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(int128), intent(in) :: y
        call operate(c_mul, x, exact_int128(y), r)
    end function mul_mp_int128

    elemental type(mp_real) function div_mp_int128(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(int128), intent(in) :: y
        call operate(c_div, x, exact_int128(y), r)
    end function div_mp_int128

    elemental type(mp_real) function pow_mp_int128(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(int128), intent(in) :: y
        call operate(c_pow, x, exact_int128(y), r)
    end function pow_mp_int128

    elemental logical function eq_mp_int128(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(int128), intent(in) :: y
        integer(c_int) :: order
        call compare(x, exact_int128(y), order)
        holds = order == 0
    end function eq_mp_int128

    elemental logical function ne_mp_int128(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(int128), intent(in) :: y
        integer(c_int) :: order
        call compare(x, exact_int128(y), order)
        holds = order /= 0
    end function ne_mp_int128

    elemental logical function lt_mp_int128(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(int128), intent(in) :: y
        integer(c_int) :: order
        call compare(x, exact_int128(y), order)
        holds = order == -1
    end function lt_mp_int128

    elemental logical function le_mp_int128(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(int128), intent(in) :: y
        integer(c_int) :: order
        call compare(x, exact_int128(y), order)
        holds = order <= 0
    end function le_mp_int128

    elemental logical function gt_mp_int128(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(int128), intent(in) :: y
        integer(c_int) :: order
        call compare(x, exact_int128(y), order)
        holds = order == 1
    end function gt_mp_int128

    elemental logical function ge_mp_int128(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(int128), intent(in) :: y
        integer(c_int) :: order
        call compare(x, exact_int128(y), order)
        holds = order == 0 .or. order == 1
    end function ge_mp_int128

    elemental type(mp_real) function add_int128_mp(x, y) result(r)
        integer(int128), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_add, exact_int128(x), y, r)
    end function add_int128_mp

    elemental type(mp_real) function sub_int128_mp(x, y) result(r)
        integer(int128), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_sub, exact_int128(x), y, r)
    end function sub_int128_mp

    elemental type(mp_real) function mul_int128_mp(x, y) result(r)
        integer(int128), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_mul, exact_int128(x), y, r)
    end function mul_int128_mp

    elemental type(mp_real) function div_int128_mp(x, y) result(r)
        integer(int128), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_div, exact_int128(x), y, r)
    end function div_int128_mp

    elemental type(mp_real) function pow_int128_mp(x, y) result(r)
        integer(int128), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_pow, exact_int128(x), y, r)
    end function pow_int128_mp

    elemental logical function eq_int128_mp(x, y) result(holds)
        integer(int128), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(exact_int128(x), y, order)
        holds = order == 0
    end function eq_int128_mp

    elemental logical function ne_int128_mp(x, y) result(holds)
        integer(int128), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(exact_int128(x), y, order)
        holds = order /= 0
    end function ne_int128_mp

    elemental logical function lt_int128_mp(x, y) result(holds)
        integer(int128), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(exact_int128(x), y, order)
        holds = order == -1
    end function lt_int128_mp

    elemental logical function le_int128_mp(x, y) result(holds)
        integer(int128), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(exact_int128(x), y, order)
        holds = order <= 0
    end function le_int128_mp

    elemental logical function gt_int128_mp(x, y) result(holds)
        integer(int128), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(exact_int128(x), y, order)
        holds = order == 1
    end function gt_int128_mp

    elemental logical function ge_int128_mp(x, y) result(holds)
        integer(int128), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(exact_int128(x), y, order)
        holds = order == 0 .or. order == 1
    end function ge_int128_mp

    elemental type(mp_real) function add_mp_quad(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(quad), intent(in) :: y
        call operate(c_add, x, exact_quad(y), r)
    end function add_mp_quad

    elemental type(mp_real) function sub_mp_quad(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(quad), intent(in) :: y
        call operate(c_sub, x, exact_quad(y), r)
    end function sub_mp_quad

    elemental type(mp_real) function mul_mp_quad(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(quad), intent(in) :: y
        call operate(c_mul, x, exact_quad(y), r)
    end function mul_mp_quad

    elemental type(mp_real) function div_mp_quad(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(quad), intent(in) :: y
        call operate(c_div, x, exact_quad(y), r)
    end function div_mp_quad

    elemental type(mp_real) function pow_mp_quad(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(quad), intent(in) :: y
        call operate(c_pow, x, exact_quad(y), r)
    end function pow_mp_quad

    elemental logical function eq_mp_quad(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(quad), intent(in) :: y
        integer(c_int) :: order
        call compare(x, exact_quad(y), order)
        holds = order == 0
    end function eq_mp_quad

    elemental logical function ne_mp_quad(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(quad), intent(in) :: y
        integer(c_int) :: order
        call compare(x, exact_quad(y), order)
        holds = order /= 0
    end function ne_mp_quad

    elemental logical function lt_mp_quad(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(quad), intent(in) :: y
        integer(c_int) :: order
        call compare(x, exact_quad(y), order)
        holds = order == -1
    end function lt_mp_quad

    elemental logical function le_mp_quad(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(quad), intent(in) :: y
        integer(c_int) :: order
        call compare(x, exact_quad(y), order)
        holds = order <= 0
    end function le_mp_quad

    elemental logical function gt_mp_quad(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(quad), intent(in) :: y
        integer(c_int) :: order
        call compare(x, exact_quad(y), order)
        holds = order == 1
    end function gt_mp_quad

    elemental logical function ge_mp_quad(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(quad), intent(in) :: y
        integer(c_int) :: order
        call compare(x, exact_quad(y), order)
        holds = order == 0 .or. order == 1
    end function ge_mp_quad

    elemental type(mp_real) function add_quad_mp(x, y) result(r)
        real(quad), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_add, exact_quad(x), y, r)
    end function add_quad_mp

    elemental type(mp_real) function sub_quad_mp(x, y) result(r)
        real(quad), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_sub, exact_quad(x), y, r)
    end function sub_quad_mp

    elemental type(mp_real) function mul_quad_mp(x, y) result(r)
        real(quad), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_mul, exact_quad(x), y, r)
    end function mul_quad_mp

    elemental type(mp_real) function div_quad_mp(x, y) result(r)
        real(quad), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_div, exact_quad(x), y, r)
    end function div_quad_mp

    elemental type(mp_real) function pow_quad_mp(x, y) result(r)
        real(quad), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_pow, exact_quad(x), y, r)
    end function pow_quad_mp

    elemental logical function eq_quad_mp(x, y) result(holds)
        real(quad), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(exact_quad(x), y, order)
        holds = order == 0
    end function eq_quad_mp

    elemental logical function ne_quad_mp(x, y) result(holds)
        real(quad), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(exact_quad(x), y, order)
        holds = order /= 0
    end function ne_quad_mp

    elemental logical function lt_quad_mp(x, y) result(holds)
        real(quad), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(exact_quad(x), y, order)
        holds = order == -1
    end function lt_quad_mp

    elemental logical function le_quad_mp(x, y) result(holds)
        real(quad), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(exact_quad(x), y, order)
        holds = order <= 0
    end function le_quad_mp

    elemental logical function gt_quad_mp(x, y) result(holds)
        real(quad), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(exact_quad(x), y, order)
        holds = order == 1
    end function gt_quad_mp

    elemental logical function ge_quad_mp(x, y) result(holds)
        real(quad), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(exact_quad(x), y, order)
        holds = order == 0 .or. order == 1
    end function ge_quad_mp
end module ibeta_mp_rare_kinds

!> The same for the 80-bit reals of x86. Elsewhere this kind is the 128-bit one, so `ibeta` cannot hold both.
module ibeta_mp_real80
    use, intrinsic :: iso_c_binding, only: c_int, c_int8_t, c_int16_t, c_int64_t
    use ibeta_constants, only: IBETA_ROUND_ZERO
    use ibeta_mp_bindings, only: c_add, c_sub, c_mul, c_div, c_pow
    use ibeta_mp_type, only: mp_real, compare, operate, round_to_integer
    use ibeta_mp_wide
    implicit none
    private
    public :: mp_real, assignment(=)

    interface mp_real
        module procedure from_extended
    end interface mp_real

    interface assignment(=)
        module procedure assign_from_extended, assign_to_extended
    end interface assignment(=)

    public :: operator(+)
    interface operator(+)
        module procedure add_mp_extended, add_extended_mp
    end interface operator(+)

    public :: operator(-)
    interface operator(-)
        module procedure sub_mp_extended, sub_extended_mp
    end interface operator(-)

    public :: operator(*)
    interface operator(*)
        module procedure mul_mp_extended, mul_extended_mp
    end interface operator(*)

    public :: operator(/)
    interface operator(/)
        module procedure div_mp_extended, div_extended_mp
    end interface operator(/)

    public :: operator(**)
    interface operator(**)
        module procedure pow_mp_extended, pow_extended_mp
    end interface operator(**)

    public :: operator(==)
    interface operator(==)
        module procedure eq_mp_extended, eq_extended_mp
    end interface operator(==)

    public :: operator(/=)
    interface operator(/=)
        module procedure ne_mp_extended, ne_extended_mp
    end interface operator(/=)

    public :: operator(<)
    interface operator(<)
        module procedure lt_mp_extended, lt_extended_mp
    end interface operator(<)

    public :: operator(<=)
    interface operator(<=)
        module procedure le_mp_extended, le_extended_mp
    end interface operator(<=)

    public :: operator(>)
    interface operator(>)
        module procedure gt_mp_extended, gt_extended_mp
    end interface operator(>)

    public :: operator(>=)
    interface operator(>=)
        module procedure ge_mp_extended, ge_extended_mp
    end interface operator(>=)

contains

    elemental type(mp_real) function from_extended(x, flags) result(r)
        real(extended), intent(in) :: x
        integer, intent(in), optional :: flags
        r = mp_real(exact_quad(real(x, quad)), flags)
    end function from_extended

    elemental subroutine assign_from_extended(r, x)
        type(mp_real), intent(inout) :: r
        real(extended), intent(in) :: x
        r = from_extended(x)
    end subroutine assign_from_extended

    elemental subroutine assign_to_extended(y, x)
        real(extended), intent(out) :: y
        type(mp_real), intent(in) :: x
        y = real(rounded_to_bits(x, digits(y), minexponent(y)), kind(y))
    end subroutine assign_to_extended

    elemental type(mp_real) function add_mp_extended(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(extended), intent(in) :: y
        call operate(c_add, x, exact_quad(real(y, quad)), r)
    end function add_mp_extended

    elemental type(mp_real) function sub_mp_extended(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(extended), intent(in) :: y
        call operate(c_sub, x, exact_quad(real(y, quad)), r)
    end function sub_mp_extended

    elemental type(mp_real) function mul_mp_extended(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(extended), intent(in) :: y
        call operate(c_mul, x, exact_quad(real(y, quad)), r)
    end function mul_mp_extended

    elemental type(mp_real) function div_mp_extended(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(extended), intent(in) :: y
        call operate(c_div, x, exact_quad(real(y, quad)), r)
    end function div_mp_extended

    elemental type(mp_real) function pow_mp_extended(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(extended), intent(in) :: y
        call operate(c_pow, x, exact_quad(real(y, quad)), r)
    end function pow_mp_extended

    elemental logical function eq_mp_extended(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(extended), intent(in) :: y
        integer(c_int) :: order
        call compare(x, exact_quad(real(y, quad)), order)
        holds = order == 0
    end function eq_mp_extended

    elemental logical function ne_mp_extended(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(extended), intent(in) :: y
        integer(c_int) :: order
        call compare(x, exact_quad(real(y, quad)), order)
        holds = order /= 0
    end function ne_mp_extended

    elemental logical function lt_mp_extended(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(extended), intent(in) :: y
        integer(c_int) :: order
        call compare(x, exact_quad(real(y, quad)), order)
        holds = order == -1
    end function lt_mp_extended

    elemental logical function le_mp_extended(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(extended), intent(in) :: y
        integer(c_int) :: order
        call compare(x, exact_quad(real(y, quad)), order)
        holds = order <= 0
    end function le_mp_extended

    elemental logical function gt_mp_extended(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(extended), intent(in) :: y
        integer(c_int) :: order
        call compare(x, exact_quad(real(y, quad)), order)
        holds = order == 1
    end function gt_mp_extended

    elemental logical function ge_mp_extended(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(extended), intent(in) :: y
        integer(c_int) :: order
        call compare(x, exact_quad(real(y, quad)), order)
        holds = order == 0 .or. order == 1
    end function ge_mp_extended

    elemental type(mp_real) function add_extended_mp(x, y) result(r)
        real(extended), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_add, exact_quad(real(x, quad)), y, r)
    end function add_extended_mp

    elemental type(mp_real) function sub_extended_mp(x, y) result(r)
        real(extended), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_sub, exact_quad(real(x, quad)), y, r)
    end function sub_extended_mp

    elemental type(mp_real) function mul_extended_mp(x, y) result(r)
        real(extended), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_mul, exact_quad(real(x, quad)), y, r)
    end function mul_extended_mp

    elemental type(mp_real) function div_extended_mp(x, y) result(r)
        real(extended), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_div, exact_quad(real(x, quad)), y, r)
    end function div_extended_mp

    elemental type(mp_real) function pow_extended_mp(x, y) result(r)
        real(extended), intent(in) :: x
        type(mp_real), intent(in) :: y
        call operate(c_pow, exact_quad(real(x, quad)), y, r)
    end function pow_extended_mp

    elemental logical function eq_extended_mp(x, y) result(holds)
        real(extended), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(exact_quad(real(x, quad)), y, order)
        holds = order == 0
    end function eq_extended_mp

    elemental logical function ne_extended_mp(x, y) result(holds)
        real(extended), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(exact_quad(real(x, quad)), y, order)
        holds = order /= 0
    end function ne_extended_mp

    elemental logical function lt_extended_mp(x, y) result(holds)
        real(extended), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(exact_quad(real(x, quad)), y, order)
        holds = order == -1
    end function lt_extended_mp

    elemental logical function le_extended_mp(x, y) result(holds)
        real(extended), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(exact_quad(real(x, quad)), y, order)
        holds = order <= 0
    end function le_extended_mp

    elemental logical function gt_extended_mp(x, y) result(holds)
        real(extended), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(exact_quad(real(x, quad)), y, order)
        holds = order == 1
    end function gt_extended_mp

    elemental logical function ge_extended_mp(x, y) result(holds)
        real(extended), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(exact_quad(real(x, quad)), y, order)
        holds = order == 0 .or. order == 1
    end function ge_extended_mp
end module ibeta_mp_real80

!> Arithmetic on vectors and matrices. The elemental operators would serve, but where one is the operand of another
!> gfortran 12 leaks memory, and may free the wrong block.
module ibeta_mp_array_operators
    use, intrinsic :: iso_c_binding, only: c_double, c_float, c_int32_t, c_int64_t
    use ibeta_mp_bindings, only: c_add, c_sub, c_mul, c_div, c_pow, function_of_2
    use ibeta_mp_type, only: mp_real, mp_abs, mp_exact, negation, operate
    implicit none
    private

    public :: operator(+)
    interface operator(+)
        module procedure add_array_array_1, add_array_mp_1, add_mp_array_1, add_array_int32_1, add_int32_array_1,&
            & add_array_int64_1, add_int64_array_1, add_array_float_1, add_float_array_1, add_array_double_1,&
            & add_double_array_1
        module procedure add_array_array_2, add_array_mp_2, add_mp_array_2, add_array_int32_2, add_int32_array_2,&
            & add_array_int64_2, add_int64_array_2, add_array_float_2, add_float_array_2, add_array_double_2,&
            & add_double_array_2
    end interface operator(+)

    public :: operator(-)
    interface operator(-)
        module procedure sub_array_array_1, sub_array_mp_1, sub_mp_array_1, sub_array_int32_1, sub_int32_array_1,&
            & sub_array_int64_1, sub_int64_array_1, sub_array_float_1, sub_float_array_1, sub_array_double_1,&
            & sub_double_array_1
        module procedure sub_array_array_2, sub_array_mp_2, sub_mp_array_2, sub_array_int32_2, sub_int32_array_2,&
            & sub_array_int64_2, sub_int64_array_2, sub_array_float_2, sub_float_array_2, sub_array_double_2,&
            & sub_double_array_2
    end interface operator(-)

    public :: operator(*)
    interface operator(*)
        module procedure mul_array_array_1, mul_array_mp_1, mul_mp_array_1, mul_array_int32_1, mul_int32_array_1,&
            & mul_array_int64_1, mul_int64_array_1, mul_array_float_1, mul_float_array_1, mul_array_double_1,&
            & mul_double_array_1
        module procedure mul_array_array_2, mul_array_mp_2, mul_mp_array_2, mul_array_int32_2, mul_int32_array_2,&
            & mul_array_int64_2, mul_int64_array_2, mul_array_float_2, mul_float_array_2, mul_array_double_2,&
            & mul_double_array_2
    end interface operator(*)

    public :: operator(/)
    interface operator(/)
        module procedure div_array_array_1, div_array_mp_1, div_mp_array_1, div_array_int32_1, div_int32_array_1,&
            & div_array_int64_1, div_int64_array_1, div_array_float_1, div_float_array_1, div_array_double_1,&
            & div_double_array_1
        module procedure div_array_array_2, div_array_mp_2, div_mp_array_2, div_array_int32_2, div_int32_array_2,&
            & div_array_int64_2, div_int64_array_2, div_array_float_2, div_float_array_2, div_array_double_2,&
            & div_double_array_2
    end interface operator(/)

    public :: operator(**)
    interface operator(**)
        module procedure pow_array_array_1, pow_array_mp_1, pow_mp_array_1, pow_array_int32_1, pow_int32_array_1,&
            & pow_array_int64_1, pow_int64_array_1, pow_array_float_1, pow_float_array_1, pow_array_double_1,&
            & pow_double_array_1
        module procedure pow_array_array_2, pow_array_mp_2, pow_mp_array_2, pow_array_int32_2, pow_int32_array_2,&
            & pow_array_int64_2, pow_int64_array_2, pow_array_float_2, pow_float_array_2, pow_array_double_2,&
            & pow_double_array_2
    end interface operator(**)

    public :: abs

    interface operator(-)
        module procedure negation_1, negation_2
    end interface operator(-)

    interface abs
        module procedure mp_abs_1, mp_abs_2
    end interface abs

contains

    pure subroutine each_array_array_1(c_function, x, y, r)
        procedure(function_of_2) :: c_function
        type(mp_real), intent(in) :: x(:), y(:)
        type(mp_real), intent(inout) :: r(:)
        integer :: i
        do i = 1, size(r, 1)
            call operate(c_function, x(i), y(i), r(i))
        end do
    end subroutine each_array_array_1

    pure subroutine each_array_mp_1(c_function, x, y, r)
        procedure(function_of_2) :: c_function
        type(mp_real), intent(in) :: x(:), y
        type(mp_real), intent(inout) :: r(:)
        integer :: i
        do i = 1, size(r, 1)
            call operate(c_function, x(i), y, r(i))
        end do
    end subroutine each_array_mp_1

    pure subroutine each_mp_array_1(c_function, x, y, r)
        procedure(function_of_2) :: c_function
        type(mp_real), intent(in) :: x, y(:)
        type(mp_real), intent(inout) :: r(:)
        integer :: i
        do i = 1, size(r, 1)
            call operate(c_function, x, y(i), r(i))
        end do
    end subroutine each_mp_array_1

    pure function negation_1(x) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real) :: r(size(x, 1))
        r = negation(x)
    end function negation_1

    pure function mp_abs_1(x) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real) :: r(size(x, 1))
        r = mp_abs(x)
    end function mp_abs_1

    pure function add_array_array_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(x, 1))
        call each_array_array_1(c_add, x, y, r)
    end function add_array_array_1

    pure function sub_array_array_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(x, 1))
        call each_array_array_1(c_sub, x, y, r)
    end function sub_array_array_1

    pure function mul_array_array_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(x, 1))
        call each_array_array_1(c_mul, x, y, r)
    end function mul_array_array_1

    pure function div_array_array_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(x, 1))
        call each_array_array_1(c_div, x, y, r)
    end function div_array_array_1

    pure function pow_array_array_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(x, 1))
        call each_array_array_1(c_pow, x, y, r)
    end function pow_array_array_1

    pure function add_array_mp_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_add, x, y, r)
    end function add_array_mp_1

    pure function sub_array_mp_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_sub, x, y, r)
    end function sub_array_mp_1

    pure function mul_array_mp_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_mul, x, y, r)
    end function mul_array_mp_1

    pure function div_array_mp_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_div, x, y, r)
    end function div_array_mp_1

    pure function pow_array_mp_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_pow, x, y, r)
    end function pow_array_mp_1

    pure function add_mp_array_1(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_add, x, y, r)
    end function add_mp_array_1

    pure function sub_mp_array_1(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_sub, x, y, r)
    end function sub_mp_array_1

    pure function mul_mp_array_1(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_mul, x, y, r)
    end function mul_mp_array_1

    pure function div_mp_array_1(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_div, x, y, r)
    end function div_mp_array_1

    pure function pow_mp_array_1(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_pow, x, y, r)
    end function pow_mp_array_1

    pure function add_array_int32_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        integer(c_int32_t), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_add, x, mp_exact(y), r)
    end function add_array_int32_1

    pure function sub_array_int32_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        integer(c_int32_t), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_sub, x, mp_exact(y), r)
    end function sub_array_int32_1

    pure function mul_array_int32_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        integer(c_int32_t), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_mul, x, mp_exact(y), r)
    end function mul_array_int32_1

    pure function div_array_int32_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        integer(c_int32_t), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_div, x, mp_exact(y), r)
    end function div_array_int32_1

    pure function pow_array_int32_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        integer(c_int32_t), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_pow, x, mp_exact(y), r)
    end function pow_array_int32_1

    pure function add_int32_array_1(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_add, mp_exact(x), y, r)
    end function add_int32_array_1

    pure function sub_int32_array_1(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_sub, mp_exact(x), y, r)
    end function sub_int32_array_1

    pure function mul_int32_array_1(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_mul, mp_exact(x), y, r)
    end function mul_int32_array_1

    pure function div_int32_array_1(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_div, mp_exact(x), y, r)
    end function div_int32_array_1

    pure function pow_int32_array_1(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_pow, mp_exact(x), y, r)
    end function pow_int32_array_1

    pure function add_array_int64_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        integer(c_int64_t), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_add, x, mp_exact(y), r)
    end function add_array_int64_1

    pure function sub_array_int64_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        integer(c_int64_t), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_sub, x, mp_exact(y), r)
    end function sub_array_int64_1

    pure function mul_array_int64_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        integer(c_int64_t), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_mul, x, mp_exact(y), r)
    end function mul_array_int64_1

    pure function div_array_int64_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        integer(c_int64_t), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_div, x, mp_exact(y), r)
    end function div_array_int64_1

    pure function pow_array_int64_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        integer(c_int64_t), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_pow, x, mp_exact(y), r)
    end function pow_array_int64_1

    pure function add_int64_array_1(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_add, mp_exact(x), y, r)
    end function add_int64_array_1

    pure function sub_int64_array_1(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_sub, mp_exact(x), y, r)
    end function sub_int64_array_1

    pure function mul_int64_array_1(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_mul, mp_exact(x), y, r)
    end function mul_int64_array_1

    pure function div_int64_array_1(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_div, mp_exact(x), y, r)
    end function div_int64_array_1

    pure function pow_int64_array_1(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_pow, mp_exact(x), y, r)
    end function pow_int64_array_1

    pure function add_array_float_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        real(c_float), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_add, x, mp_exact(y), r)
    end function add_array_float_1

    pure function sub_array_float_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        real(c_float), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_sub, x, mp_exact(y), r)
    end function sub_array_float_1

    pure function mul_array_float_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        real(c_float), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_mul, x, mp_exact(y), r)
    end function mul_array_float_1

    pure function div_array_float_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        real(c_float), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_div, x, mp_exact(y), r)
    end function div_array_float_1

    pure function pow_array_float_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        real(c_float), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_pow, x, mp_exact(y), r)
    end function pow_array_float_1

    pure function add_float_array_1(x, y) result(r)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_add, mp_exact(x), y, r)
    end function add_float_array_1

    pure function sub_float_array_1(x, y) result(r)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_sub, mp_exact(x), y, r)
    end function sub_float_array_1

    pure function mul_float_array_1(x, y) result(r)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_mul, mp_exact(x), y, r)
    end function mul_float_array_1

    pure function div_float_array_1(x, y) result(r)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_div, mp_exact(x), y, r)
    end function div_float_array_1

    pure function pow_float_array_1(x, y) result(r)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_pow, mp_exact(x), y, r)
    end function pow_float_array_1

    pure function add_array_double_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        real(c_double), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_add, x, mp_exact(y), r)
    end function add_array_double_1

    pure function sub_array_double_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        real(c_double), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_sub, x, mp_exact(y), r)
    end function sub_array_double_1

    pure function mul_array_double_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        real(c_double), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_mul, x, mp_exact(y), r)
    end function mul_array_double_1

    pure function div_array_double_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        real(c_double), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_div, x, mp_exact(y), r)
    end function div_array_double_1

    pure function pow_array_double_1(x, y) result(r)
        type(mp_real), intent(in) :: x(:)
        real(c_double), intent(in) :: y
        type(mp_real) :: r(size(x, 1))
        call each_array_mp_1(c_pow, x, mp_exact(y), r)
    end function pow_array_double_1

    pure function add_double_array_1(x, y) result(r)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_add, mp_exact(x), y, r)
    end function add_double_array_1

    pure function sub_double_array_1(x, y) result(r)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_sub, mp_exact(x), y, r)
    end function sub_double_array_1

    pure function mul_double_array_1(x, y) result(r)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_mul, mp_exact(x), y, r)
    end function mul_double_array_1

    pure function div_double_array_1(x, y) result(r)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_div, mp_exact(x), y, r)
    end function div_double_array_1

    pure function pow_double_array_1(x, y) result(r)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y(:)
        type(mp_real) :: r(size(y, 1))
        call each_mp_array_1(c_pow, mp_exact(x), y, r)
    end function pow_double_array_1

    pure subroutine each_array_array_2(c_function, x, y, r)
        procedure(function_of_2) :: c_function
        type(mp_real), intent(in) :: x(:, :), y(:, :)
        type(mp_real), intent(inout) :: r(:, :)
        integer :: i, j
        do j = 1, size(r, 2)
        do i = 1, size(r, 1)
            call operate(c_function, x(i, j), y(i, j), r(i, j))
        end do
        end do
    end subroutine each_array_array_2

    pure subroutine each_array_mp_2(c_function, x, y, r)
        procedure(function_of_2) :: c_function
        type(mp_real), intent(in) :: x(:, :), y
        type(mp_real), intent(inout) :: r(:, :)
        integer :: i, j
        do j = 1, size(r, 2)
        do i = 1, size(r, 1)
            call operate(c_function, x(i, j), y, r(i, j))
        end do
        end do
    end subroutine each_array_mp_2

    pure subroutine each_mp_array_2(c_function, x, y, r)
        procedure(function_of_2) :: c_function
        type(mp_real), intent(in) :: x, y(:, :)
        type(mp_real), intent(inout) :: r(:, :)
        integer :: i, j
        do j = 1, size(r, 2)
        do i = 1, size(r, 1)
            call operate(c_function, x, y(i, j), r(i, j))
        end do
        end do
    end subroutine each_mp_array_2

    pure function negation_2(x) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real) :: r(size(x, 1), size(x, 2))
        r = negation(x)
    end function negation_2

    pure function mp_abs_2(x) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real) :: r(size(x, 1), size(x, 2))
        r = mp_abs(x)
    end function mp_abs_2

    pure function add_array_array_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_array_2(c_add, x, y, r)
    end function add_array_array_2

    pure function sub_array_array_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_array_2(c_sub, x, y, r)
    end function sub_array_array_2

    pure function mul_array_array_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_array_2(c_mul, x, y, r)
    end function mul_array_array_2

    pure function div_array_array_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_array_2(c_div, x, y, r)
    end function div_array_array_2

    pure function pow_array_array_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_array_2(c_pow, x, y, r)
    end function pow_array_array_2

    pure function add_array_mp_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_add, x, y, r)
    end function add_array_mp_2

    pure function sub_array_mp_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_sub, x, y, r)
    end function sub_array_mp_2

    pure function mul_array_mp_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_mul, x, y, r)
    end function mul_array_mp_2

    pure function div_array_mp_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_div, x, y, r)
    end function div_array_mp_2

    pure function pow_array_mp_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_pow, x, y, r)
    end function pow_array_mp_2

    pure function add_mp_array_2(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_add, x, y, r)
    end function add_mp_array_2

    pure function sub_mp_array_2(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_sub, x, y, r)
    end function sub_mp_array_2

    pure function mul_mp_array_2(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_mul, x, y, r)
    end function mul_mp_array_2

    pure function div_mp_array_2(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_div, x, y, r)
    end function div_mp_array_2

    pure function pow_mp_array_2(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_pow, x, y, r)
    end function pow_mp_array_2

    pure function add_array_int32_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer(c_int32_t), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_add, x, mp_exact(y), r)
    end function add_array_int32_2

    pure function sub_array_int32_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer(c_int32_t), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_sub, x, mp_exact(y), r)
    end function sub_array_int32_2

    pure function mul_array_int32_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer(c_int32_t), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_mul, x, mp_exact(y), r)
    end function mul_array_int32_2

    pure function div_array_int32_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer(c_int32_t), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_div, x, mp_exact(y), r)
    end function div_array_int32_2

    pure function pow_array_int32_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer(c_int32_t), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_pow, x, mp_exact(y), r)
    end function pow_array_int32_2

    pure function add_int32_array_2(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_add, mp_exact(x), y, r)
    end function add_int32_array_2

    pure function sub_int32_array_2(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_sub, mp_exact(x), y, r)
    end function sub_int32_array_2

    pure function mul_int32_array_2(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_mul, mp_exact(x), y, r)
    end function mul_int32_array_2

    pure function div_int32_array_2(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_div, mp_exact(x), y, r)
    end function div_int32_array_2

    pure function pow_int32_array_2(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_pow, mp_exact(x), y, r)
    end function pow_int32_array_2

    pure function add_array_int64_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer(c_int64_t), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_add, x, mp_exact(y), r)
    end function add_array_int64_2

    pure function sub_array_int64_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer(c_int64_t), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_sub, x, mp_exact(y), r)
    end function sub_array_int64_2

    pure function mul_array_int64_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer(c_int64_t), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_mul, x, mp_exact(y), r)
    end function mul_array_int64_2

    pure function div_array_int64_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer(c_int64_t), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_div, x, mp_exact(y), r)
    end function div_array_int64_2

    pure function pow_array_int64_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer(c_int64_t), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_pow, x, mp_exact(y), r)
    end function pow_array_int64_2

    pure function add_int64_array_2(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_add, mp_exact(x), y, r)
    end function add_int64_array_2

    pure function sub_int64_array_2(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_sub, mp_exact(x), y, r)
    end function sub_int64_array_2

    pure function mul_int64_array_2(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_mul, mp_exact(x), y, r)
    end function mul_int64_array_2

    pure function div_int64_array_2(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_div, mp_exact(x), y, r)
    end function div_int64_array_2

    pure function pow_int64_array_2(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_pow, mp_exact(x), y, r)
    end function pow_int64_array_2

    pure function add_array_float_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        real(c_float), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_add, x, mp_exact(y), r)
    end function add_array_float_2

    pure function sub_array_float_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        real(c_float), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_sub, x, mp_exact(y), r)
    end function sub_array_float_2

    pure function mul_array_float_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        real(c_float), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_mul, x, mp_exact(y), r)
    end function mul_array_float_2

    pure function div_array_float_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        real(c_float), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_div, x, mp_exact(y), r)
    end function div_array_float_2

    pure function pow_array_float_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        real(c_float), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_pow, x, mp_exact(y), r)
    end function pow_array_float_2

    pure function add_float_array_2(x, y) result(r)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_add, mp_exact(x), y, r)
    end function add_float_array_2

    pure function sub_float_array_2(x, y) result(r)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_sub, mp_exact(x), y, r)
    end function sub_float_array_2

    pure function mul_float_array_2(x, y) result(r)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_mul, mp_exact(x), y, r)
    end function mul_float_array_2

    pure function div_float_array_2(x, y) result(r)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_div, mp_exact(x), y, r)
    end function div_float_array_2

    pure function pow_float_array_2(x, y) result(r)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_pow, mp_exact(x), y, r)
    end function pow_float_array_2

    pure function add_array_double_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_add, x, mp_exact(y), r)
    end function add_array_double_2

    pure function sub_array_double_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_sub, x, mp_exact(y), r)
    end function sub_array_double_2

    pure function mul_array_double_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_mul, x, mp_exact(y), r)
    end function mul_array_double_2

    pure function div_array_double_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_div, x, mp_exact(y), r)
    end function div_array_double_2

    pure function pow_array_double_2(x, y) result(r)
        type(mp_real), intent(in) :: x(:, :)
        real(c_double), intent(in) :: y
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call each_array_mp_2(c_pow, x, mp_exact(y), r)
    end function pow_array_double_2

    pure function add_double_array_2(x, y) result(r)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_add, mp_exact(x), y, r)
    end function add_double_array_2

    pure function sub_double_array_2(x, y) result(r)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_sub, mp_exact(x), y, r)
    end function sub_double_array_2

    pure function mul_double_array_2(x, y) result(r)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_mul, mp_exact(x), y, r)
    end function mul_double_array_2

    pure function div_double_array_2(x, y) result(r)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_div, mp_exact(x), y, r)
    end function div_double_array_2

    pure function pow_double_array_2(x, y) result(r)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y(:, :)
        type(mp_real) :: r(size(y, 1), size(y, 2))
        call each_mp_array_2(c_pow, mp_exact(x), y, r)
    end function pow_double_array_2
end module ibeta_mp_array_operators

!> Functions of MP numbers, each rounded once to the working precision.
module ibeta_mp_functions
    use ibeta_mp_bindings, only: function_of_1, function_of_2, function_of_3
    use ibeta_mp_type, only: mp_real, mp_exact, apply_1, apply_2, apply_3
    implicit none
    private

    public :: sqrt
    interface sqrt
        module procedure mp_sqrt, mp_sqrt_1, mp_sqrt_2
    end interface sqrt
    procedure(function_of_1), bind(c, name="ibeta_mp_sqrt") :: c_sqrt

    public :: exp
    interface exp
        module procedure mp_exp, mp_exp_1, mp_exp_2
    end interface exp
    procedure(function_of_1), bind(c, name="ibeta_mp_exp") :: c_exp

    public :: log
    interface log
        module procedure mp_log, mp_log_1, mp_log_2
    end interface log
    procedure(function_of_1), bind(c, name="ibeta_mp_log") :: c_log

    public :: ibeta_cdf
    interface ibeta_cdf
        module procedure mp_cdf
    end interface ibeta_cdf
    procedure(function_of_3), bind(c, name="ibeta_mp_cdf") :: c_cdf

    public :: ibeta_quantile
    interface ibeta_quantile
        module procedure mp_quantile
    end interface ibeta_quantile
    procedure(function_of_3), bind(c, name="ibeta_mp_quantile") :: c_quantile

    public :: gamma
    interface gamma
        module procedure mp_gamma, mp_gamma_1, mp_gamma_2
    end interface gamma
    procedure(function_of_1), bind(c, name="ibeta_mp_gamma") :: c_gamma

    public :: log_gamma
    interface log_gamma
        module procedure mp_lngamma, mp_lngamma_1, mp_lngamma_2
    end interface log_gamma
    procedure(function_of_1), bind(c, name="ibeta_mp_lngamma") :: c_lngamma

    public :: ibeta_factorial
    interface ibeta_factorial
        module procedure mp_factorial, mp_factorial_of_integer
    end interface ibeta_factorial
    procedure(function_of_1), bind(c, name="ibeta_mp_factorial") :: c_factorial

    public :: ibeta_psi
    interface ibeta_psi
        module procedure mp_psi
    end interface ibeta_psi
    procedure(function_of_1), bind(c, name="ibeta_mp_psi") :: c_psi

    public :: ibeta_polygamma
    interface ibeta_polygamma
        module procedure mp_polygamma, mp_polygamma_of_integer
    end interface ibeta_polygamma
    procedure(function_of_2), bind(c, name="ibeta_mp_polygamma") :: c_polygamma

    public :: ibeta_pochhammer
    interface ibeta_pochhammer
        module procedure mp_pochhammer, mp_pochhammer_of_integer
    end interface ibeta_pochhammer
    procedure(function_of_2), bind(c, name="ibeta_mp_pochhammer") :: c_pochhammer

    public :: ibeta_beta
    interface ibeta_beta
        module procedure mp_beta
    end interface ibeta_beta
    procedure(function_of_2), bind(c, name="ibeta_mp_beta") :: c_beta

    public :: ibeta_choose
    interface ibeta_choose
        module procedure mp_choose
    end interface ibeta_choose
    procedure(function_of_2), bind(c, name="ibeta_mp_choose") :: c_choose

    public :: ibeta_gamma_lower
    interface ibeta_gamma_lower
        module procedure mp_gamma_lower
    end interface ibeta_gamma_lower
    procedure(function_of_2), bind(c, name="ibeta_mp_gamma_lower") :: c_gamma_lower

    public :: ibeta_gamma_upper
    interface ibeta_gamma_upper
        module procedure mp_gamma_upper
    end interface ibeta_gamma_upper
    procedure(function_of_2), bind(c, name="ibeta_mp_gamma_upper") :: c_gamma_upper

    public :: ibeta_incomplete
    interface ibeta_incomplete
        module procedure mp_incomplete
    end interface ibeta_incomplete
    procedure(function_of_3), bind(c, name="ibeta_mp_incomplete") :: c_incomplete

    public :: ibeta_bernoulli
    interface ibeta_bernoulli
        module procedure mp_bernoulli, mp_bernoulli_of_integer
    end interface ibeta_bernoulli
    procedure(function_of_1), bind(c, name="ibeta_mp_bernoulli") :: c_bernoulli

    public :: sin
    interface sin
        module procedure mp_sin, mp_sin_1, mp_sin_2
    end interface sin
    procedure(function_of_1), bind(c, name="ibeta_mp_sin") :: c_sin

    public :: cos
    interface cos
        module procedure mp_cos, mp_cos_1, mp_cos_2
    end interface cos
    procedure(function_of_1), bind(c, name="ibeta_mp_cos") :: c_cos

    public :: tan
    interface tan
        module procedure mp_tan, mp_tan_1, mp_tan_2
    end interface tan
    procedure(function_of_1), bind(c, name="ibeta_mp_tan") :: c_tan

    public :: asin
    interface asin
        module procedure mp_asin, mp_asin_1, mp_asin_2
    end interface asin
    procedure(function_of_1), bind(c, name="ibeta_mp_asin") :: c_asin

    public :: acos
    interface acos
        module procedure mp_acos, mp_acos_1, mp_acos_2
    end interface acos
    procedure(function_of_1), bind(c, name="ibeta_mp_acos") :: c_acos

    public :: atan
    interface atan
        module procedure mp_atan, mp_atan_1, mp_atan_2
    end interface atan
    procedure(function_of_1), bind(c, name="ibeta_mp_atan") :: c_atan

    public :: atan2
    interface atan2
        module procedure mp_atan2
    end interface atan2
    procedure(function_of_2), bind(c, name="ibeta_mp_atan2") :: c_atan2

    public :: ibeta_sind
    interface ibeta_sind
        module procedure mp_sind
    end interface ibeta_sind
    procedure(function_of_1), bind(c, name="ibeta_mp_sind") :: c_sind

    public :: ibeta_cosd
    interface ibeta_cosd
        module procedure mp_cosd
    end interface ibeta_cosd
    procedure(function_of_1), bind(c, name="ibeta_mp_cosd") :: c_cosd

    public :: ibeta_tand
    interface ibeta_tand
        module procedure mp_tand
    end interface ibeta_tand
    procedure(function_of_1), bind(c, name="ibeta_mp_tand") :: c_tand

    public :: ibeta_asind
    interface ibeta_asind
        module procedure mp_asind
    end interface ibeta_asind
    procedure(function_of_1), bind(c, name="ibeta_mp_asind") :: c_asind

    public :: ibeta_acosd
    interface ibeta_acosd
        module procedure mp_acosd
    end interface ibeta_acosd
    procedure(function_of_1), bind(c, name="ibeta_mp_acosd") :: c_acosd

    public :: ibeta_atand
    interface ibeta_atand
        module procedure mp_atand
    end interface ibeta_atand
    procedure(function_of_1), bind(c, name="ibeta_mp_atand") :: c_atand

    public :: ibeta_atan2d
    interface ibeta_atan2d
        module procedure mp_atan2d
    end interface ibeta_atan2d
    procedure(function_of_2), bind(c, name="ibeta_mp_atan2d") :: c_atan2d

    public :: sinh
    interface sinh
        module procedure mp_sinh, mp_sinh_1, mp_sinh_2
    end interface sinh
    procedure(function_of_1), bind(c, name="ibeta_mp_sinh") :: c_sinh

    public :: cosh
    interface cosh
        module procedure mp_cosh, mp_cosh_1, mp_cosh_2
    end interface cosh
    procedure(function_of_1), bind(c, name="ibeta_mp_cosh") :: c_cosh

    public :: tanh
    interface tanh
        module procedure mp_tanh, mp_tanh_1, mp_tanh_2
    end interface tanh
    procedure(function_of_1), bind(c, name="ibeta_mp_tanh") :: c_tanh

    public :: asinh
    interface asinh
        module procedure mp_asinh, mp_asinh_1, mp_asinh_2
    end interface asinh
    procedure(function_of_1), bind(c, name="ibeta_mp_asinh") :: c_asinh

    public :: acosh
    interface acosh
        module procedure mp_acosh, mp_acosh_1, mp_acosh_2
    end interface acosh
    procedure(function_of_1), bind(c, name="ibeta_mp_acosh") :: c_acosh

    public :: atanh
    interface atanh
        module procedure mp_atanh, mp_atanh_1, mp_atanh_2
    end interface atanh
    procedure(function_of_1), bind(c, name="ibeta_mp_atanh") :: c_atanh

    public :: log10
    interface log10
        module procedure mp_log10, mp_log10_1, mp_log10_2
    end interface log10
    procedure(function_of_1), bind(c, name="ibeta_mp_log10") :: c_log10

    public :: hypot
    interface hypot
        module procedure mp_hypot
    end interface hypot
    procedure(function_of_2), bind(c, name="ibeta_mp_hypot") :: c_hypot

    public :: erf
    interface erf
        module procedure mp_erf, mp_erf_1, mp_erf_2
    end interface erf
    procedure(function_of_1), bind(c, name="ibeta_mp_erf") :: c_erf

    public :: erfc
    interface erfc
        module procedure mp_erfc, mp_erfc_1, mp_erfc_2
    end interface erfc
    procedure(function_of_1), bind(c, name="ibeta_mp_erfc") :: c_erfc

    public :: erfc_scaled
    interface erfc_scaled
        module procedure mp_erfc_scaled, mp_erfc_scaled_1, mp_erfc_scaled_2
    end interface erfc_scaled
    procedure(function_of_1), bind(c, name="ibeta_mp_erfc_scaled") :: c_erfc_scaled

    public :: ibeta_log_erfc
    interface ibeta_log_erfc
        module procedure mp_log_erfc
    end interface ibeta_log_erfc
    procedure(function_of_1), bind(c, name="ibeta_mp_log_erfc") :: c_log_erfc

    public :: bessel_jn
    interface bessel_jn
        module procedure mp_bessel_j, mp_bessel_j_of_integer
    end interface bessel_jn
    procedure(function_of_2), bind(c, name="ibeta_mp_bessel_j") :: c_bessel_j

    public :: bessel_yn
    interface bessel_yn
        module procedure mp_bessel_y, mp_bessel_y_of_integer
    end interface bessel_yn
    procedure(function_of_2), bind(c, name="ibeta_mp_bessel_y") :: c_bessel_y

    public :: ibeta_exp_integral_ei
    interface ibeta_exp_integral_ei
        module procedure mp_exp_integral_ei
    end interface ibeta_exp_integral_ei
    procedure(function_of_1), bind(c, name="ibeta_mp_exp_integral_ei") :: c_exp_integral_ei

    public :: ibeta_exp_integral_en
    interface ibeta_exp_integral_en
        module procedure mp_exp_integral_en, mp_exp_integral_en_of_integer
    end interface ibeta_exp_integral_en
    procedure(function_of_2), bind(c, name="ibeta_mp_exp_integral_en") :: c_exp_integral_en

    public :: ibeta_log_integral
    interface ibeta_log_integral
        module procedure mp_log_integral
    end interface ibeta_log_integral
    procedure(function_of_1), bind(c, name="ibeta_mp_log_integral") :: c_log_integral

    public :: ibeta_sin_integral
    interface ibeta_sin_integral
        module procedure mp_sin_integral
    end interface ibeta_sin_integral
    procedure(function_of_1), bind(c, name="ibeta_mp_sin_integral") :: c_sin_integral

    public :: ibeta_cos_integral
    interface ibeta_cos_integral
        module procedure mp_cos_integral
    end interface ibeta_cos_integral
    procedure(function_of_1), bind(c, name="ibeta_mp_cos_integral") :: c_cos_integral

    public :: ibeta_sinh_integral
    interface ibeta_sinh_integral
        module procedure mp_sinh_integral
    end interface ibeta_sinh_integral
    procedure(function_of_1), bind(c, name="ibeta_mp_sinh_integral") :: c_sinh_integral

    public :: ibeta_cosh_integral
    interface ibeta_cosh_integral
        module procedure mp_cosh_integral
    end interface ibeta_cosh_integral
    procedure(function_of_1), bind(c, name="ibeta_mp_cosh_integral") :: c_cosh_integral

    public :: ibeta_fresnel_s
    interface ibeta_fresnel_s
        module procedure mp_fresnel_s
    end interface ibeta_fresnel_s
    procedure(function_of_1), bind(c, name="ibeta_mp_fresnel_s") :: c_fresnel_s

    public :: ibeta_fresnel_c
    interface ibeta_fresnel_c
        module procedure mp_fresnel_c
    end interface ibeta_fresnel_c
    procedure(function_of_1), bind(c, name="ibeta_mp_fresnel_c") :: c_fresnel_c

    interface atan
        module procedure mp_atan2
    end interface atan

    public :: bessel_j0
    interface bessel_j0
        module procedure mp_bessel_j0
    end interface bessel_j0

    public :: bessel_j1
    interface bessel_j1
        module procedure mp_bessel_j1
    end interface bessel_j1

    ! Of every order from n1 to n2.
    interface bessel_jn
        module procedure mp_bessel_jn
    end interface bessel_jn

    public :: bessel_y0
    interface bessel_y0
        module procedure mp_bessel_y0
    end interface bessel_y0

    public :: bessel_y1
    interface bessel_y1
        module procedure mp_bessel_y1
    end interface bessel_y1

    ! Of every order from n1 to n2.
    interface bessel_yn
        module procedure mp_bessel_yn
    end interface bessel_yn

contains

    elemental type(mp_real) function mp_sqrt(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_sqrt, x, r, flags)
    end function mp_sqrt

    elemental type(mp_real) function mp_exp(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_exp, x, r, flags)
    end function mp_exp

    elemental type(mp_real) function mp_log(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_log, x, r, flags)
    end function mp_log

    elemental type(mp_real) function mp_cdf(p, q, x, flags) result(r)
        type(mp_real), intent(in) :: p, q, x
        integer, intent(in), optional :: flags
        call apply_3(c_cdf, p, q, x, r, flags)
    end function mp_cdf

    elemental type(mp_real) function mp_quantile(p, q, prob, flags) result(r)
        type(mp_real), intent(in) :: p, q, prob
        integer, intent(in), optional :: flags
        call apply_3(c_quantile, p, q, prob, r, flags)
    end function mp_quantile

    elemental type(mp_real) function mp_gamma(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_gamma, x, r, flags)
    end function mp_gamma

    elemental type(mp_real) function mp_lngamma(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_lngamma, x, r, flags)
    end function mp_lngamma

    elemental type(mp_real) function mp_factorial(n, flags) result(r)
        type(mp_real), intent(in) :: n
        integer, intent(in), optional :: flags
        call apply_1(c_factorial, n, r, flags)
    end function mp_factorial

    elemental type(mp_real) function mp_factorial_of_integer(n, flags) result(r)
        integer, intent(in) :: n
        integer, intent(in), optional :: flags
        call apply_1(c_factorial, mp_exact(n), r, flags)
    end function mp_factorial_of_integer

    elemental type(mp_real) function mp_psi(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_psi, x, r, flags)
    end function mp_psi

    elemental type(mp_real) function mp_polygamma(n, x, flags) result(r)
        type(mp_real), intent(in) :: n, x
        integer, intent(in), optional :: flags
        call apply_2(c_polygamma, n, x, r, flags)
    end function mp_polygamma

    elemental type(mp_real) function mp_polygamma_of_integer(n, x, flags) result(r)
        integer, intent(in) :: n
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_2(c_polygamma, mp_exact(n), x, r, flags)
    end function mp_polygamma_of_integer

    elemental type(mp_real) function mp_pochhammer(x, n, flags) result(r)
        type(mp_real), intent(in) :: x, n
        integer, intent(in), optional :: flags
        call apply_2(c_pochhammer, x, n, r, flags)
    end function mp_pochhammer

    elemental type(mp_real) function mp_pochhammer_of_integer(x, n, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in) :: n
        integer, intent(in), optional :: flags
        call apply_2(c_pochhammer, x, mp_exact(n), r, flags)
    end function mp_pochhammer_of_integer

    elemental type(mp_real) function mp_beta(a, b, flags) result(r)
        type(mp_real), intent(in) :: a, b
        integer, intent(in), optional :: flags
        call apply_2(c_beta, a, b, r, flags)
    end function mp_beta

    elemental type(mp_real) function mp_choose(a, b, flags) result(r)
        type(mp_real), intent(in) :: a, b
        integer, intent(in), optional :: flags
        call apply_2(c_choose, a, b, r, flags)
    end function mp_choose

    elemental type(mp_real) function mp_gamma_lower(a, x, flags) result(r)
        type(mp_real), intent(in) :: a, x
        integer, intent(in), optional :: flags
        call apply_2(c_gamma_lower, a, x, r, flags)
    end function mp_gamma_lower

    elemental type(mp_real) function mp_gamma_upper(a, x, flags) result(r)
        type(mp_real), intent(in) :: a, x
        integer, intent(in), optional :: flags
        call apply_2(c_gamma_upper, a, x, r, flags)
    end function mp_gamma_upper

    elemental type(mp_real) function mp_incomplete(p, q, x, flags) result(r)
        type(mp_real), intent(in) :: p, q, x
        integer, intent(in), optional :: flags
        call apply_3(c_incomplete, p, q, x, r, flags)
    end function mp_incomplete

    elemental type(mp_real) function mp_bernoulli(n, flags) result(r)
        type(mp_real), intent(in) :: n
        integer, intent(in), optional :: flags
        call apply_1(c_bernoulli, n, r, flags)
    end function mp_bernoulli

    elemental type(mp_real) function mp_bernoulli_of_integer(n, flags) result(r)
        integer, intent(in) :: n
        integer, intent(in), optional :: flags
        call apply_1(c_bernoulli, mp_exact(n), r, flags)
    end function mp_bernoulli_of_integer

    elemental type(mp_real) function mp_sin(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_sin, x, r, flags)
    end function mp_sin

    elemental type(mp_real) function mp_cos(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_cos, x, r, flags)
    end function mp_cos

    elemental type(mp_real) function mp_tan(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_tan, x, r, flags)
    end function mp_tan

    elemental type(mp_real) function mp_asin(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_asin, x, r, flags)
    end function mp_asin

    elemental type(mp_real) function mp_acos(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_acos, x, r, flags)
    end function mp_acos

    elemental type(mp_real) function mp_atan(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_atan, x, r, flags)
    end function mp_atan

    elemental type(mp_real) function mp_atan2(y, x, flags) result(r)
        type(mp_real), intent(in) :: y, x
        integer, intent(in), optional :: flags
        call apply_2(c_atan2, y, x, r, flags)
    end function mp_atan2

    elemental type(mp_real) function mp_sind(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_sind, x, r, flags)
    end function mp_sind

    elemental type(mp_real) function mp_cosd(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_cosd, x, r, flags)
    end function mp_cosd

    elemental type(mp_real) function mp_tand(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_tand, x, r, flags)
    end function mp_tand

    elemental type(mp_real) function mp_asind(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_asind, x, r, flags)
    end function mp_asind

    elemental type(mp_real) function mp_acosd(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_acosd, x, r, flags)
    end function mp_acosd

    elemental type(mp_real) function mp_atand(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_atand, x, r, flags)
    end function mp_atand

    elemental type(mp_real) function mp_atan2d(y, x, flags) result(r)
        type(mp_real), intent(in) :: y, x
        integer, intent(in), optional :: flags
        call apply_2(c_atan2d, y, x, r, flags)
    end function mp_atan2d

    elemental type(mp_real) function mp_sinh(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_sinh, x, r, flags)
    end function mp_sinh

    elemental type(mp_real) function mp_cosh(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_cosh, x, r, flags)
    end function mp_cosh

    elemental type(mp_real) function mp_tanh(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_tanh, x, r, flags)
    end function mp_tanh

    elemental type(mp_real) function mp_asinh(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_asinh, x, r, flags)
    end function mp_asinh

    elemental type(mp_real) function mp_acosh(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_acosh, x, r, flags)
    end function mp_acosh

    elemental type(mp_real) function mp_atanh(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_atanh, x, r, flags)
    end function mp_atanh

    elemental type(mp_real) function mp_log10(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_log10, x, r, flags)
    end function mp_log10

    elemental type(mp_real) function mp_hypot(x, y, flags) result(r)
        type(mp_real), intent(in) :: x, y
        integer, intent(in), optional :: flags
        call apply_2(c_hypot, x, y, r, flags)
    end function mp_hypot

    elemental type(mp_real) function mp_erf(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_erf, x, r, flags)
    end function mp_erf

    elemental type(mp_real) function mp_erfc(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_erfc, x, r, flags)
    end function mp_erfc

    elemental type(mp_real) function mp_erfc_scaled(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_erfc_scaled, x, r, flags)
    end function mp_erfc_scaled

    elemental type(mp_real) function mp_log_erfc(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_log_erfc, x, r, flags)
    end function mp_log_erfc

    elemental type(mp_real) function mp_bessel_j(n, x, flags) result(r)
        type(mp_real), intent(in) :: n, x
        integer, intent(in), optional :: flags
        call apply_2(c_bessel_j, n, x, r, flags)
    end function mp_bessel_j

    elemental type(mp_real) function mp_bessel_j_of_integer(n, x, flags) result(r)
        integer, intent(in) :: n
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_2(c_bessel_j, mp_exact(n), x, r, flags)
    end function mp_bessel_j_of_integer

    elemental type(mp_real) function mp_bessel_y(n, x, flags) result(r)
        type(mp_real), intent(in) :: n, x
        integer, intent(in), optional :: flags
        call apply_2(c_bessel_y, n, x, r, flags)
    end function mp_bessel_y

    elemental type(mp_real) function mp_bessel_y_of_integer(n, x, flags) result(r)
        integer, intent(in) :: n
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_2(c_bessel_y, mp_exact(n), x, r, flags)
    end function mp_bessel_y_of_integer

    elemental type(mp_real) function mp_exp_integral_ei(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_exp_integral_ei, x, r, flags)
    end function mp_exp_integral_ei

    elemental type(mp_real) function mp_exp_integral_en(n, x, flags) result(r)
        type(mp_real), intent(in) :: n, x
        integer, intent(in), optional :: flags
        call apply_2(c_exp_integral_en, n, x, r, flags)
    end function mp_exp_integral_en

    elemental type(mp_real) function mp_exp_integral_en_of_integer(n, x, flags) result(r)
        integer, intent(in) :: n
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_2(c_exp_integral_en, mp_exact(n), x, r, flags)
    end function mp_exp_integral_en_of_integer

    elemental type(mp_real) function mp_log_integral(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_log_integral, x, r, flags)
    end function mp_log_integral

    elemental type(mp_real) function mp_sin_integral(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_sin_integral, x, r, flags)
    end function mp_sin_integral

    elemental type(mp_real) function mp_cos_integral(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_cos_integral, x, r, flags)
    end function mp_cos_integral

    elemental type(mp_real) function mp_sinh_integral(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_sinh_integral, x, r, flags)
    end function mp_sinh_integral

    elemental type(mp_real) function mp_cosh_integral(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_cosh_integral, x, r, flags)
    end function mp_cosh_integral

    elemental type(mp_real) function mp_fresnel_s(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_fresnel_s, x, r, flags)
    end function mp_fresnel_s

    elemental type(mp_real) function mp_fresnel_c(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        call apply_1(c_fresnel_c, x, r, flags)
    end function mp_fresnel_c

    pure function mp_sqrt_1(x, flags) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1))
        call apply_to_each(c_sqrt, size(x), x, r, flags)
    end function mp_sqrt_1

    pure function mp_sqrt_2(x, flags) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call apply_to_each(c_sqrt, size(x), x, r, flags)
    end function mp_sqrt_2

    pure function mp_exp_1(x, flags) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1))
        call apply_to_each(c_exp, size(x), x, r, flags)
    end function mp_exp_1

    pure function mp_exp_2(x, flags) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call apply_to_each(c_exp, size(x), x, r, flags)
    end function mp_exp_2

    pure function mp_log_1(x, flags) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1))
        call apply_to_each(c_log, size(x), x, r, flags)
    end function mp_log_1

    pure function mp_log_2(x, flags) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call apply_to_each(c_log, size(x), x, r, flags)
    end function mp_log_2

    pure function mp_gamma_1(x, flags) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1))
        call apply_to_each(c_gamma, size(x), x, r, flags)
    end function mp_gamma_1

    pure function mp_gamma_2(x, flags) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call apply_to_each(c_gamma, size(x), x, r, flags)
    end function mp_gamma_2

    pure function mp_lngamma_1(x, flags) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1))
        call apply_to_each(c_lngamma, size(x), x, r, flags)
    end function mp_lngamma_1

    pure function mp_lngamma_2(x, flags) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call apply_to_each(c_lngamma, size(x), x, r, flags)
    end function mp_lngamma_2

    pure function mp_sin_1(x, flags) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1))
        call apply_to_each(c_sin, size(x), x, r, flags)
    end function mp_sin_1

    pure function mp_sin_2(x, flags) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call apply_to_each(c_sin, size(x), x, r, flags)
    end function mp_sin_2

    pure function mp_cos_1(x, flags) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1))
        call apply_to_each(c_cos, size(x), x, r, flags)
    end function mp_cos_1

    pure function mp_cos_2(x, flags) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call apply_to_each(c_cos, size(x), x, r, flags)
    end function mp_cos_2

    pure function mp_tan_1(x, flags) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1))
        call apply_to_each(c_tan, size(x), x, r, flags)
    end function mp_tan_1

    pure function mp_tan_2(x, flags) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call apply_to_each(c_tan, size(x), x, r, flags)
    end function mp_tan_2

    pure function mp_asin_1(x, flags) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1))
        call apply_to_each(c_asin, size(x), x, r, flags)
    end function mp_asin_1

    pure function mp_asin_2(x, flags) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call apply_to_each(c_asin, size(x), x, r, flags)
    end function mp_asin_2

    pure function mp_acos_1(x, flags) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1))
        call apply_to_each(c_acos, size(x), x, r, flags)
    end function mp_acos_1

    pure function mp_acos_2(x, flags) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call apply_to_each(c_acos, size(x), x, r, flags)
    end function mp_acos_2

    pure function mp_atan_1(x, flags) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1))
        call apply_to_each(c_atan, size(x), x, r, flags)
    end function mp_atan_1

    pure function mp_atan_2(x, flags) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call apply_to_each(c_atan, size(x), x, r, flags)
    end function mp_atan_2

    pure function mp_sinh_1(x, flags) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1))
        call apply_to_each(c_sinh, size(x), x, r, flags)
    end function mp_sinh_1

    pure function mp_sinh_2(x, flags) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call apply_to_each(c_sinh, size(x), x, r, flags)
    end function mp_sinh_2

    pure function mp_cosh_1(x, flags) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1))
        call apply_to_each(c_cosh, size(x), x, r, flags)
    end function mp_cosh_1

    pure function mp_cosh_2(x, flags) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call apply_to_each(c_cosh, size(x), x, r, flags)
    end function mp_cosh_2

    pure function mp_tanh_1(x, flags) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1))
        call apply_to_each(c_tanh, size(x), x, r, flags)
    end function mp_tanh_1

    pure function mp_tanh_2(x, flags) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call apply_to_each(c_tanh, size(x), x, r, flags)
    end function mp_tanh_2

    pure function mp_asinh_1(x, flags) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1))
        call apply_to_each(c_asinh, size(x), x, r, flags)
    end function mp_asinh_1

    pure function mp_asinh_2(x, flags) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call apply_to_each(c_asinh, size(x), x, r, flags)
    end function mp_asinh_2

    pure function mp_acosh_1(x, flags) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1))
        call apply_to_each(c_acosh, size(x), x, r, flags)
    end function mp_acosh_1

    pure function mp_acosh_2(x, flags) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call apply_to_each(c_acosh, size(x), x, r, flags)
    end function mp_acosh_2

    pure function mp_atanh_1(x, flags) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1))
        call apply_to_each(c_atanh, size(x), x, r, flags)
    end function mp_atanh_1

    pure function mp_atanh_2(x, flags) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call apply_to_each(c_atanh, size(x), x, r, flags)
    end function mp_atanh_2

    pure function mp_log10_1(x, flags) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1))
        call apply_to_each(c_log10, size(x), x, r, flags)
    end function mp_log10_1

    pure function mp_log10_2(x, flags) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call apply_to_each(c_log10, size(x), x, r, flags)
    end function mp_log10_2

    pure function mp_erf_1(x, flags) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1))
        call apply_to_each(c_erf, size(x), x, r, flags)
    end function mp_erf_1

    pure function mp_erf_2(x, flags) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call apply_to_each(c_erf, size(x), x, r, flags)
    end function mp_erf_2

    pure function mp_erfc_1(x, flags) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1))
        call apply_to_each(c_erfc, size(x), x, r, flags)
    end function mp_erfc_1

    pure function mp_erfc_2(x, flags) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call apply_to_each(c_erfc, size(x), x, r, flags)
    end function mp_erfc_2

    pure function mp_erfc_scaled_1(x, flags) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1))
        call apply_to_each(c_erfc_scaled, size(x), x, r, flags)
    end function mp_erfc_scaled_1

    pure function mp_erfc_scaled_2(x, flags) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(x, 1), size(x, 2))
        call apply_to_each(c_erfc_scaled, size(x), x, r, flags)
    end function mp_erfc_scaled_2

    pure subroutine apply_to_each(c_function, n, x, r, flags)
        procedure(function_of_1) :: c_function
        integer, intent(in) :: n
        type(mp_real), intent(in) :: x(n)
        type(mp_real), intent(inout) :: r(n)
        integer, intent(in), optional :: flags
        integer :: i
        do i = 1, n
            call apply_1(c_function, x(i), r(i), flags)
        end do
    end subroutine apply_to_each

    elemental type(mp_real) function mp_bessel_j0(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        r = mp_bessel_j_of_integer(0, x, flags)
    end function mp_bessel_j0

    elemental type(mp_real) function mp_bessel_j1(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        r = mp_bessel_j_of_integer(1, x, flags)
    end function mp_bessel_j1

    pure function mp_bessel_jn(n1, n2, x, flags) result(r)
        integer, intent(in) :: n1, n2
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        type(mp_real) :: r(n2 - n1 + 1)
        integer :: i
        do i = 1, size(r)
            r(i) = mp_bessel_j_of_integer(n1 + i - 1, x, flags)
        end do
    end function mp_bessel_jn

    elemental type(mp_real) function mp_bessel_y0(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        r = mp_bessel_y_of_integer(0, x, flags)
    end function mp_bessel_y0

    elemental type(mp_real) function mp_bessel_y1(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        r = mp_bessel_y_of_integer(1, x, flags)
    end function mp_bessel_y1

    pure function mp_bessel_yn(n1, n2, x, flags) result(r)
        integer, intent(in) :: n1, n2
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        type(mp_real) :: r(n2 - n1 + 1)
        integer :: i
        do i = 1, size(r)
            r(i) = mp_bessel_y_of_integer(n1 + i - 1, x, flags)
        end do
    end function mp_bessel_yn
end module ibeta_mp_functions

!> Fortran's elemental intrinsics that need no more than arithmetic.
module ibeta_mp_intrinsics
    use, intrinsic :: iso_c_binding, only: c_int32_t
    use ibeta_constants
    use ibeta_mp_bindings, only: c_mod, c_modulo, c_round, c_sub
    use ibeta_mp_type
    use ibeta_mp_operators, only: operator(<=)
    implicit none
    private

    public :: mod
    interface mod
        module procedure mp_mod
    end interface mod

    public :: modulo
    interface modulo
        module procedure mp_modulo
    end interface modulo

    public :: sign
    interface sign
        module procedure mp_sign
    end interface sign

    public :: dim
    interface dim
        module procedure mp_dim
    end interface dim

    public :: aint
    interface aint
        module procedure mp_aint
    end interface aint

    public :: anint
    interface anint
        module procedure mp_anint
    end interface anint

contains

    elemental type(mp_real) function mp_mod(a, p, flags) result(r)
        type(mp_real), intent(in) :: a, p
        integer, intent(in), optional :: flags
        call apply_2(c_mod, a, p, r, flags)
    end function mp_mod

    elemental type(mp_real) function mp_modulo(a, p, flags) result(r)
        type(mp_real), intent(in) :: a, p
        integer, intent(in), optional :: flags
        call apply_2(c_modulo, a, p, r, flags)
    end function mp_modulo

    elemental type(mp_real) function mp_sign(a, b) result(r)
        type(mp_real), intent(in) :: a, b
        if (mp_failed(b) .and. .not. mp_failed(a)) then
            call copy_failure(b, r)
        else if ((word(a, 1) < 0) .eqv. (word(b, 1) < 0)) then
            r = identity(a)
        else
            r = negation(a)
        end if
    end function mp_sign

    elemental type(mp_real) function mp_dim(x, y, flags) result(r)
        type(mp_real), intent(in) :: x, y
        integer, intent(in), optional :: flags
        if (x <= y) then
            r = mp_real(0, flags)
        else
            call apply_2(c_sub, x, y, r, flags)
        end if
    end function mp_dim

    elemental type(mp_real) function mp_aint(a) result(r)
        type(mp_real), intent(in) :: a
        call round_at_point(a, .false., r)
    end function mp_aint

    elemental type(mp_real) function mp_anint(a) result(r)
        type(mp_real), intent(in) :: a
        logical :: outward
        outward = .false.
        if (word(a, 2) >= 0 .and. word(a, 2) <= IBETA_MAX_WORDS) outward = word(a, int(word(a, 2)) + 3) >= 5000
        call round_at_point(a, outward, r)
    end function mp_anint

    !> The integer next to x, away from zero or toward it, with all its digits.
    pure subroutine round_at_point(x, outward, r)
        type(mp_real), intent(in) :: x
        logical, intent(in) :: outward
        type(mp_real), intent(out) :: r
        if (mp_failed(x)) then
            call copy_failure(x, r)
        else if (word(x, 2) <= 0) then
            r = mp_real(merge(word(x, 1), 0_c_int32_t, outward))
        else if (outward) then
            call apply_1(c_round, x, r, merge(IBETA_ROUND_UP, IBETA_ROUND_DOWN, word(x, 1) > 0), 2 + int(word(x, 2)))
        else
            call leading_words(x, 2 + min(int(word(x, 2)), IBETA_MAX_WORDS), r)
        end if
    end subroutine round_at_point
end module ibeta_mp_intrinsics

!> Fortran's model of numbers, for the working precision. Programs often give these names to variables, so the
!> module `ibeta` leaves them out.
module ibeta_mp_model
    use, intrinsic :: iso_c_binding, only: c_double, c_float, c_int32_t, c_int64_t
    use ibeta_constants
    use ibeta_statuses, only: report
    use ibeta_mp_bindings, only: c_add
    use ibeta_mp_type
    implicit none
    private

    integer, parameter :: greatest = 2147483647

    public :: radix
    interface radix
        module procedure radix_of, radix_of_1, radix_of_2, radix_of_3
    end interface radix

    public :: digits
    interface digits
        module procedure digits_of, digits_of_1, digits_of_2, digits_of_3
    end interface digits

    public :: precision
    interface precision
        module procedure precision_of, precision_of_1, precision_of_2, precision_of_3
    end interface precision

    public :: range
    interface range
        module procedure range_of, range_of_1, range_of_2, range_of_3
    end interface range

    public :: minexponent
    interface minexponent
        module procedure minexponent_of, minexponent_of_1, minexponent_of_2, minexponent_of_3
    end interface minexponent

    public :: maxexponent
    interface maxexponent
        module procedure maxexponent_of, maxexponent_of_1, maxexponent_of_2, maxexponent_of_3
    end interface maxexponent

    public :: epsilon
    interface epsilon
        module procedure epsilon_of, epsilon_of_1, epsilon_of_2, epsilon_of_3
    end interface epsilon

    public :: tiny
    interface tiny
        module procedure tiny_of, tiny_of_1, tiny_of_2, tiny_of_3
    end interface tiny

    public :: huge
    interface huge
        module procedure huge_of, huge_of_1, huge_of_2, huge_of_3
    end interface huge

    public :: exponent
    interface exponent
        module procedure exponent_of
    end interface exponent

    public :: fraction
    interface fraction
        module procedure fraction_of
    end interface fraction

    public :: set_exponent
    interface set_exponent
        module procedure set_exponent_of
    end interface set_exponent

    public :: scale
    interface scale
        module procedure scale_of
    end interface scale

    public :: spacing
    interface spacing
        module procedure spacing_of
    end interface spacing

    public :: rrspacing
    interface rrspacing
        module procedure rrspacing_of
    end interface rrspacing

    public :: nearest
    interface nearest
        module procedure nearest_mp, nearest_float, nearest_double
    end interface nearest

contains

    pure integer function places()
        places = working_size() - 2
    end function places

    pure integer function radix_of(x) result(r)
        type(mp_real), intent(in) :: x
        ! Only the type of x counts.
        if (mp_failed(x)) continue
        r = 10000
    end function radix_of

    pure integer function radix_of_1(x) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = radix_of(element)
    end function radix_of_1

    pure integer function radix_of_2(x) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = radix_of(element)
    end function radix_of_2

    pure integer function radix_of_3(x) result(r)
        type(mp_real), intent(in) :: x(:, :, :)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = radix_of(element)
    end function radix_of_3

    pure integer function digits_of(x) result(r)
        type(mp_real), intent(in) :: x
        ! Only the type of x counts.
        if (mp_failed(x)) continue
        r = places()
    end function digits_of

    pure integer function digits_of_1(x) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = digits_of(element)
    end function digits_of_1

    pure integer function digits_of_2(x) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = digits_of(element)
    end function digits_of_2

    pure integer function digits_of_3(x) result(r)
        type(mp_real), intent(in) :: x(:, :, :)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = digits_of(element)
    end function digits_of_3

    pure integer function precision_of(x) result(r)
        type(mp_real), intent(in) :: x
        ! Only the type of x counts.
        if (mp_failed(x)) continue
        r = 4*places() - 3
    end function precision_of

    pure integer function precision_of_1(x) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = precision_of(element)
    end function precision_of_1

    pure integer function precision_of_2(x) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = precision_of(element)
    end function precision_of_2

    pure integer function precision_of_3(x) result(r)
        type(mp_real), intent(in) :: x(:, :, :)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = precision_of(element)
    end function precision_of_3

    pure integer function range_of(x) result(r)
        type(mp_real), intent(in) :: x
        ! Only the type of x counts.
        if (mp_failed(x)) continue
        r = int(min(4_c_int64_t*greatest - 1, int(huge(0), c_int64_t)))
    end function range_of

    pure integer function range_of_1(x) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = range_of(element)
    end function range_of_1

    pure integer function range_of_2(x) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = range_of(element)
    end function range_of_2

    pure integer function range_of_3(x) result(r)
        type(mp_real), intent(in) :: x(:, :, :)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = range_of(element)
    end function range_of_3

    pure integer function minexponent_of(x) result(r)
        type(mp_real), intent(in) :: x
        ! Only the type of x counts.
        if (mp_failed(x)) continue
        r = -greatest
    end function minexponent_of

    pure integer function minexponent_of_1(x) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = minexponent_of(element)
    end function minexponent_of_1

    pure integer function minexponent_of_2(x) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = minexponent_of(element)
    end function minexponent_of_2

    pure integer function minexponent_of_3(x) result(r)
        type(mp_real), intent(in) :: x(:, :, :)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = minexponent_of(element)
    end function minexponent_of_3

    pure integer function maxexponent_of(x) result(r)
        type(mp_real), intent(in) :: x
        ! Only the type of x counts.
        if (mp_failed(x)) continue
        r = greatest
    end function maxexponent_of

    pure integer function maxexponent_of_1(x) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = maxexponent_of(element)
    end function maxexponent_of_1

    pure integer function maxexponent_of_2(x) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = maxexponent_of(element)
    end function maxexponent_of_2

    pure integer function maxexponent_of_3(x) result(r)
        type(mp_real), intent(in) :: x(:, :, :)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = maxexponent_of(element)
    end function maxexponent_of_3

    pure type(mp_real) function epsilon_of(x) result(r)
        type(mp_real), intent(in) :: x
        ! Only the type of x counts.
        if (mp_failed(x)) continue
        call from_words(int([1, 2 - places(), 1], c_int32_t), r)
    end function epsilon_of

    pure type(mp_real) function epsilon_of_1(x) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = epsilon_of(element)
    end function epsilon_of_1

    pure type(mp_real) function epsilon_of_2(x) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = epsilon_of(element)
    end function epsilon_of_2

    pure type(mp_real) function epsilon_of_3(x) result(r)
        type(mp_real), intent(in) :: x(:, :, :)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = epsilon_of(element)
    end function epsilon_of_3

    pure type(mp_real) function tiny_of(x) result(r)
        type(mp_real), intent(in) :: x
        ! Only the type of x counts.
        if (mp_failed(x)) continue
        call from_words(int([1, -greatest, 1], c_int32_t), r)
    end function tiny_of

    pure type(mp_real) function tiny_of_1(x) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = tiny_of(element)
    end function tiny_of_1

    pure type(mp_real) function tiny_of_2(x) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = tiny_of(element)
    end function tiny_of_2

    pure type(mp_real) function tiny_of_3(x) result(r)
        type(mp_real), intent(in) :: x(:, :, :)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = tiny_of(element)
    end function tiny_of_3

    pure type(mp_real) function huge_of(x) result(r)
        type(mp_real), intent(in) :: x
        ! Only the type of x counts.
        if (mp_failed(x)) continue
        call from_words(int([1, greatest, spread(9999, 1, places())], c_int32_t), r)
    end function huge_of

    pure type(mp_real) function huge_of_1(x) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = huge_of(element)
    end function huge_of_1

    pure type(mp_real) function huge_of_2(x) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = huge_of(element)
    end function huge_of_2

    pure type(mp_real) function huge_of_3(x) result(r)
        type(mp_real), intent(in) :: x(:, :, :)
        type(mp_real) :: element
        if (size(x) < 0) continue
        r = huge_of(element)
    end function huge_of_3

    elemental integer function exponent_of(x) result(e)
        type(mp_real), intent(in) :: x
        e = word(x, 2)
        if (.not. mp_failed(x)) return
        call copy_failure(x)
        e = huge(e)
    end function exponent_of

    elemental type(mp_real) function fraction_of(x) result(r)
        type(mp_real), intent(in) :: x
        call with_exponent(x, 0_c_int64_t, r)
    end function fraction_of

    elemental type(mp_real) function rrspacing_of(x) result(r)
        type(mp_real), intent(in) :: x
        call with_exponent(mp_abs(x), int(places(), c_int64_t), r)
    end function rrspacing_of

    elemental type(mp_real) function set_exponent_of(x, i) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in) :: i
        call with_exponent(x, int(i, c_int64_t), r)
    end function set_exponent_of

    elemental type(mp_real) function scale_of(x, i) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in) :: i
        call with_exponent(x, word(x, 2) + max(-4_c_int64_t*greatest, min(int(i, c_int64_t), 4_c_int64_t*greatest)), r)
    end function scale_of

    pure subroutine with_exponent(x, e, r)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: e
        type(mp_real), intent(out) :: r
        integer(c_int32_t), allocatable :: words(:)
        if (word(x, 1) == 0) then
            r = identity(x)
        else if (e > greatest) then
            r = failure(IBETA_ERROR_OVERFLOW, "mp_real: overflow: the result's exponent is too large for its format")
        else if (e < -greatest) then
            r = mp_real(0)
            call report(IBETA_WARNING_UNDERFLOW, "mp_real: underflow: the result's exponent is too small for its format")
        else
            allocate (words, source=words_of(x))
            words(2) = int(e, c_int32_t)
            call move_words(words, r)
        end if
    end subroutine with_exponent

    elemental type(mp_real) function spacing_of(x) result(r)
        type(mp_real), intent(in) :: x
        if (mp_failed(x)) then
            call copy_failure(x, r)
        else if (word(x, 1) == 0 .or. word(x, 2) < places() - greatest) then
            r = tiny_of(x)
        else
            call from_words(int([1, int(word(x, 2)) - places() + 1, 1], c_int32_t), r)
        end if
    end function spacing_of

    elemental type(mp_real) function nearest_mp(x, s) result(r)
        type(mp_real), intent(in) :: x, s
        integer(c_int32_t), allocatable :: words(:)
        type(mp_real) :: hair
        if (mp_failed(s)) then
            call copy_failure(s, r)
        else if (word(s, 1) == 0) then
            r = failure(IBETA_ERROR_DOMAIN, "nearest: s = 0 gives no direction")
        else
            ! Its leading zeros make it less than the least spacing.
            allocate (words(working_size()), source=0_c_int32_t)
            words([1, 2, size(words)]) = int([int(word(s, 1)), -greatest, 1], c_int32_t)
            words(2) = words(2) - 1_c_int32_t
            call move_words(words, hair)
            call apply_2(c_add, x, hair, r, merge(IBETA_ROUND_UP, IBETA_ROUND_DOWN, word(s, 1) > 0))
        end if
    end function nearest_mp

    elemental type(mp_real) function nearest_float(x, s) result(r)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: s
        r = nearest_mp(x, mp_exact(s))
    end function nearest_float

    elemental type(mp_real) function nearest_double(x, s) result(r)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: s
        r = nearest_mp(x, mp_exact(s))
    end function nearest_double
end module ibeta_mp_model

!> What the intrinsics on arrays do with one vector, and the products of vectors and matrices.
module ibeta_mp_vectors
    use, intrinsic :: iso_c_binding, only: c_int, c_int32_t, c_size_t
    use ibeta_constants
    use ibeta_statuses, only: decimal, to_c_int
    use ibeta_mp_bindings, only: c_dot, c_norm2, c_sum
    use ibeta_mp_type
    use ibeta_mp_operators, only: operator(*)
    use ibeta_mp_model, only: huge
    implicit none
    private
    public :: dot_product, matmul, reduce_vector, locate_in_vector

    integer, parameter, public :: of_sum = 1, of_norm2 = 2, of_product = 3, of_maxval = 4, of_minval = 5

    !> MP arrays of one size, as the library takes them; or, if there are none, the first number that has failed.
    type :: gathered
        integer(c_int32_t), allocatable :: words(:, :)
        type(mp_real) :: failed
    end type gathered

    interface dot_product
        module procedure mp_dot_product
    end interface dot_product

    interface matmul
        module procedure matrix_matrix, matrix_vector, vector_matrix
    end interface matmul

contains

    pure logical function counts(i, mask)
        integer, intent(in) :: i
        logical, intent(in), optional :: mask(:)
        counts = .true.
        if (present(mask)) counts = mask(i)
    end function counts

    pure subroutine gather(x, terms, mask)
        type(mp_real), intent(in) :: x(:)
        type(gathered), intent(out) :: terms
        logical, intent(in), optional :: mask(:)
        integer :: i, n, longest
        n = 0
        longest = IBETA_MIN_WORDS
        do i = 1, size(x)
            if (.not. counts(i, mask)) cycle
            if (mp_failed(x(i))) then
                terms%failed = x(i)
                return
            end if
            n = n + 1
            longest = max(longest, int(length(x(i))))
        end do
        allocate (terms%words(longest, n))
        do i = size(x), 1, -1
            if (.not. counts(i, mask)) cycle
            call pad_words(x(i), terms%words(:, n))
            n = n - 1
        end do
    end subroutine gather

    !> Where the greatest (side 1) or the least is, or else the first that has failed. 0 if none counts.
    pure integer function locate_in_vector(side, x, mask, back) result(best)
        integer, intent(in) :: side
        type(mp_real), intent(in) :: x(:)
        logical, intent(in), optional :: mask(:), back
        logical :: backward
        integer :: i
        backward = .false.
        if (present(back)) backward = back
        best = 0
        do i = merge(size(x), 1, backward), merge(1, size(x), backward), merge(-1, 1, backward)
            if (.not. counts(i, mask)) cycle
            if (best == 0) best = i
            if (outdoes(x(i), x(best), side)) best = i
        end do
    end function locate_in_vector

    pure subroutine reduce_vector(reduction, x, r, mask, flags)
        integer, intent(in) :: reduction
        type(mp_real), intent(in) :: x(:)
        type(mp_real), intent(out) :: r
        logical, intent(in), optional :: mask(:)
        integer, intent(in), optional :: flags
        integer(c_int32_t), allocatable :: words(:)
        type(gathered) :: terms
        integer :: i
        select case (reduction)
        case (of_sum, of_norm2)
            call gather(x, terms, mask)
            if (.not. allocated(terms%words)) then
                call copy_failure(terms%failed, r)
                return
            end if
            allocate (words(working_size()))
            if (reduction == of_sum) call c_sum(size(terms%words, 2, c_size_t), terms%words, &
                size(terms%words, 1, c_int), to_c_int(flags), words, size(words, kind=c_int))
            if (reduction == of_norm2) call c_norm2(size(terms%words, 2, c_size_t), terms%words, &
                size(terms%words, 1, c_int), to_c_int(flags), words, size(words, kind=c_int))
            call move_words(words, r)
        case (of_product)
            r = mp_real(1)
            do i = 1, size(x)
                if (counts(i, mask)) r = r*x(i)
            end do
        case default
            i = locate_in_vector(merge(1, -1, reduction == of_maxval), x, mask)
            if (i > 0) then
                r = x(i)
            else
                r = huge(x)
                if (reduction == of_maxval) r = negation(r)
            end if
        end select
    end subroutine reduce_vector

    pure subroutine dot(name, m, x, n, y, r, flags)
        character(*), intent(in) :: name
        integer, intent(in) :: m, n
        type(gathered), intent(in) :: x, y
        type(mp_real), intent(out) :: r
        integer, intent(in), optional :: flags
        integer(c_int32_t), allocatable :: words(:)
        if (m /= n) then
            r = failure(IBETA_ERROR_DOMAIN, name//": the lengths "//trim(decimal(int(m, c_size_t)))//" and " &
                        //trim(decimal(int(n, c_size_t)))//" differ")
        else if (.not. allocated(x%words)) then
            call copy_failure(x%failed, r)
        else if (.not. allocated(y%words)) then
            call copy_failure(y%failed, r)
        else
            allocate (words(working_size()))
            call c_dot(int(n, c_size_t), x%words, size(x%words, 1, c_int), y%words, size(y%words, 1, c_int), &
                       to_c_int(flags), words, size(words, kind=c_int))
            call move_words(words, r)
        end if
    end subroutine dot

    pure type(mp_real) function mp_dot_product(vector_a, vector_b, flags) result(r)
        type(mp_real), intent(in) :: vector_a(:), vector_b(:)
        integer, intent(in), optional :: flags
        type(gathered) :: x, y
        call gather(vector_a, x)
        call gather(vector_b, y)
        call dot("dot_product", size(vector_a), x, size(vector_b), y, r, flags)
    end function mp_dot_product

    pure function matrix_matrix(matrix_a, matrix_b, flags) result(r)
        type(mp_real), intent(in) :: matrix_a(:, :), matrix_b(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(matrix_a, 1), size(matrix_b, 2))
        type(gathered), allocatable :: rows(:)
        type(gathered) :: column
        integer :: i, j
        allocate (rows(size(r, 1)))
        do i = 1, size(r, 1)
            call gather(matrix_a(i, :), rows(i))
        end do
        do j = 1, size(r, 2)
            call gather(matrix_b(:, j), column)
            do i = 1, size(r, 1)
                call dot("matmul", size(matrix_a, 2), rows(i), size(matrix_b, 1), column, r(i, j), flags)
            end do
        end do
    end function matrix_matrix

    pure function matrix_vector(matrix_a, matrix_b, flags) result(r)
        type(mp_real), intent(in) :: matrix_a(:, :), matrix_b(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(matrix_a, 1))
        type(gathered) :: x, y
        integer :: i
        call gather(matrix_b, y)
        do i = 1, size(r)
            call gather(matrix_a(i, :), x)
            call dot("matmul", size(matrix_a, 2), x, size(matrix_b, 1), y, r(i), flags)
        end do
    end function matrix_vector

    pure function vector_matrix(matrix_a, matrix_b, flags) result(r)
        type(mp_real), intent(in) :: matrix_a(:), matrix_b(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(matrix_b, 2))
        type(gathered) :: x, y
        integer :: i
        call gather(matrix_a, x)
        do i = 1, size(r)
            call gather(matrix_b(:, i), y)
            call dot("matmul", size(matrix_a, 1), x, size(matrix_b, 1), y, r(i), flags)
        end do
    end function vector_matrix
end module ibeta_mp_vectors

!> The intrinsics that reduce an array, whole or along one dimension.
module ibeta_mp_reductions
    use, intrinsic :: iso_c_binding, only: c_size_t
    use ibeta_constants, only: IBETA_ERROR_DOMAIN
    use ibeta_statuses, only: decimal
    use ibeta_mp_type, only: mp_real, copy_failure, failure
    use ibeta_mp_vectors
    implicit none
    private
    public :: dot_product, matmul, fold

    public :: sum
    interface sum
        module procedure sum_1, sum_1_along, sum_2, sum_2_along, sum_3, sum_3_along
    end interface sum

    public :: norm2
    interface norm2
        module procedure norm2_1, norm2_1_along, norm2_2, norm2_2_along, norm2_3, norm2_3_along
    end interface norm2

    public :: product
    interface product
        module procedure product_1, product_1_along, product_2, product_2_along, product_3, product_3_along
    end interface product

    public :: maxval
    interface maxval
        module procedure maxval_1, maxval_1_along, maxval_2, maxval_2_along, maxval_3, maxval_3_along
    end interface maxval

    public :: minval
    interface minval
        module procedure minval_1, minval_1_along, minval_2, minval_2_along, minval_3, minval_3_along
    end interface minval

    public :: maxloc
    interface maxloc
        module procedure maxloc_1, maxloc_1_along, maxloc_2, maxloc_2_along, maxloc_3, maxloc_3_along
    end interface maxloc

    public :: minloc
    interface minloc
        module procedure minloc_1, minloc_1_along, minloc_2, minloc_2_along, minloc_3, minloc_3_along
    end interface minloc

contains

    !> The array as one of rank 3, to be reduced along its middle dimension; without dim, as one long vector.
    !> If the arguments do not agree, `refusal` says why, and the middle extent is -1.
    pure subroutine fold(name, extents, mask_extents, folded, refusal, dim)
        character(*), intent(in) :: name
        integer, intent(in) :: extents(:), mask_extents(:)
        integer, intent(out) :: folded(3)
        type(mp_real), intent(out) :: refusal
        integer, intent(in), optional :: dim
        integer :: along
        folded = [1, product(extents), 1]
        if (present(dim)) then
            along = max(1, min(dim, size(extents)))
            folded = [product(extents(:along - 1)), extents(along), product(extents(along + 1:))]
            if (along /= dim) then
                folded(2) = -1
                refusal = failure(IBETA_ERROR_DOMAIN, name//": dim = "//trim(decimal(int(dim, c_size_t))) &
                                  //" is not a dimension of the array")
            end if
        end if
        if (all(extents == mask_extents)) return
        folded(2) = -1
        refusal = failure(IBETA_ERROR_DOMAIN, name//": the mask and the array differ in shape")
    end subroutine fold

    pure subroutine reduce(what, folded, refusal, array, r, mask, flags)
        integer, intent(in) :: what, folded(3)
        type(mp_real), intent(in) :: refusal, array(folded(1), folded(2), folded(3))
        type(mp_real), intent(inout) :: r(folded(1), folded(3))
        logical, intent(in), optional :: mask(folded(1), folded(2), folded(3))
        integer, intent(in), optional :: flags
        integer :: i, k
        do k = 1, folded(3)
            do i = 1, folded(1)
                if (folded(2) < 0) then
                    call copy_failure(refusal, r(i, k))
                else if (present(mask)) then
                    call reduce_vector(what, array(i, :, k), r(i, k), mask(i, :, k), flags)
                else
                    call reduce_vector(what, array(i, :, k), r(i, k), flags=flags)
                end if
            end do
        end do
    end subroutine reduce

    pure subroutine locate(what, folded, refusal, array, r, mask, back)
        integer, intent(in) :: what, folded(3)
        type(mp_real), intent(in) :: refusal, array(folded(1), folded(2), folded(3))
        integer, intent(inout) :: r(folded(1), folded(3))
        logical, intent(in), optional :: mask(folded(1), folded(2), folded(3))
        logical, intent(in), optional :: back
        integer :: i, k
        do k = 1, folded(3)
            do i = 1, folded(1)
                if (folded(2) < 0) then
                    call copy_failure(refusal)
                    r(i, k) = 0
                else if (present(mask)) then
                    r(i, k) = locate_in_vector(what, array(i, :, k), mask(i, :, k), back)
                else
                    r(i, k) = locate_in_vector(what, array(i, :, k), back=back)
                end if
            end do
        end do
    end subroutine locate

    !> The subscripts of the nth element; zeros if n is 0.
    pure function subscripts(n, extents)
        integer, intent(in) :: n, extents(:)
        integer :: subscripts(size(extents)), i
        subscripts = 0
        if (n > 0) subscripts = [(mod((n - 1)/product(extents(:i - 1)), extents(i)) + 1, i=1, size(extents))]
    end function subscripts

    pure function sum_1(array, mask, flags) result(r)
        type(mp_real), intent(in) :: array(:)
        logical, intent(in), optional :: mask(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(1)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("sum", shape(array), mask_extents, folded, refusal)
        call reduce(of_sum, folded, refusal, array, one, mask, flags)
        r = one(1)
    end function sum_1

    pure function sum_1_along(array, dim, mask, flags) result(r)
        type(mp_real), intent(in) :: array(:)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:)
        integer, intent(in), optional :: flags
        type(mp_real) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(1)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("sum", shape(array), mask_extents, folded, refusal, dim)
        call reduce(of_sum, folded, refusal, array, one, mask, flags)
        r = one(1)
    end function sum_1_along

    pure function sum_2(array, mask, flags) result(r)
        type(mp_real), intent(in) :: array(:, :)
        logical, intent(in), optional :: mask(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(2)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("sum", shape(array), mask_extents, folded, refusal)
        call reduce(of_sum, folded, refusal, array, one, mask, flags)
        r = one(1)
    end function sum_2

    pure function sum_2_along(array, dim, mask, flags) result(r)
        type(mp_real), intent(in) :: array(:, :)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(array, merge(2, 1, dim <= 1)))
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(2)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("sum", shape(array), mask_extents, folded, refusal, dim)
        call reduce(of_sum, folded, refusal, array, r, mask, flags)
    end function sum_2_along

    pure function sum_3(array, mask, flags) result(r)
        type(mp_real), intent(in) :: array(:, :, :)
        logical, intent(in), optional :: mask(:, :, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(3)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("sum", shape(array), mask_extents, folded, refusal)
        call reduce(of_sum, folded, refusal, array, one, mask, flags)
        r = one(1)
    end function sum_3

    pure function sum_3_along(array, dim, mask, flags) result(r)
        type(mp_real), intent(in) :: array(:, :, :)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:, :, :)
        integer, intent(in), optional :: flags
        type(mp_real) :: r(size(array, merge(2, 1, dim <= 1)), size(array, merge(3, 2, dim <= 2)))
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(3)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("sum", shape(array), mask_extents, folded, refusal, dim)
        call reduce(of_sum, folded, refusal, array, r, mask, flags)
    end function sum_3_along

    pure function norm2_1(x) result(r)
        type(mp_real), intent(in) :: x(:)
        type(mp_real) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(1)
        mask_extents = shape(x)
        call fold("norm2", shape(x), mask_extents, folded, refusal)
        call reduce(of_norm2, folded, refusal, x, one)
        r = one(1)
    end function norm2_1

    pure function norm2_1_along(x, dim) result(r)
        type(mp_real), intent(in) :: x(:)
        integer, intent(in) :: dim
        type(mp_real) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(1)
        mask_extents = shape(x)
        call fold("norm2", shape(x), mask_extents, folded, refusal, dim)
        call reduce(of_norm2, folded, refusal, x, one)
        r = one(1)
    end function norm2_1_along

    pure function norm2_2(x) result(r)
        type(mp_real), intent(in) :: x(:, :)
        type(mp_real) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(2)
        mask_extents = shape(x)
        call fold("norm2", shape(x), mask_extents, folded, refusal)
        call reduce(of_norm2, folded, refusal, x, one)
        r = one(1)
    end function norm2_2

    pure function norm2_2_along(x, dim) result(r)
        type(mp_real), intent(in) :: x(:, :)
        integer, intent(in) :: dim
        type(mp_real) :: r(size(x, merge(2, 1, dim <= 1)))
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(2)
        mask_extents = shape(x)
        call fold("norm2", shape(x), mask_extents, folded, refusal, dim)
        call reduce(of_norm2, folded, refusal, x, r)
    end function norm2_2_along

    pure function norm2_3(x) result(r)
        type(mp_real), intent(in) :: x(:, :, :)
        type(mp_real) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(3)
        mask_extents = shape(x)
        call fold("norm2", shape(x), mask_extents, folded, refusal)
        call reduce(of_norm2, folded, refusal, x, one)
        r = one(1)
    end function norm2_3

    pure function norm2_3_along(x, dim) result(r)
        type(mp_real), intent(in) :: x(:, :, :)
        integer, intent(in) :: dim
        type(mp_real) :: r(size(x, merge(2, 1, dim <= 1)), size(x, merge(3, 2, dim <= 2)))
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(3)
        mask_extents = shape(x)
        call fold("norm2", shape(x), mask_extents, folded, refusal, dim)
        call reduce(of_norm2, folded, refusal, x, r)
    end function norm2_3_along

    pure function product_1(array, mask) result(r)
        type(mp_real), intent(in) :: array(:)
        logical, intent(in), optional :: mask(:)
        type(mp_real) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(1)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("product", shape(array), mask_extents, folded, refusal)
        call reduce(of_product, folded, refusal, array, one, mask)
        r = one(1)
    end function product_1

    pure function product_1_along(array, dim, mask) result(r)
        type(mp_real), intent(in) :: array(:)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:)
        type(mp_real) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(1)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("product", shape(array), mask_extents, folded, refusal, dim)
        call reduce(of_product, folded, refusal, array, one, mask)
        r = one(1)
    end function product_1_along

    pure function product_2(array, mask) result(r)
        type(mp_real), intent(in) :: array(:, :)
        logical, intent(in), optional :: mask(:, :)
        type(mp_real) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(2)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("product", shape(array), mask_extents, folded, refusal)
        call reduce(of_product, folded, refusal, array, one, mask)
        r = one(1)
    end function product_2

    pure function product_2_along(array, dim, mask) result(r)
        type(mp_real), intent(in) :: array(:, :)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:, :)
        type(mp_real) :: r(size(array, merge(2, 1, dim <= 1)))
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(2)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("product", shape(array), mask_extents, folded, refusal, dim)
        call reduce(of_product, folded, refusal, array, r, mask)
    end function product_2_along

    pure function product_3(array, mask) result(r)
        type(mp_real), intent(in) :: array(:, :, :)
        logical, intent(in), optional :: mask(:, :, :)
        type(mp_real) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(3)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("product", shape(array), mask_extents, folded, refusal)
        call reduce(of_product, folded, refusal, array, one, mask)
        r = one(1)
    end function product_3

    pure function product_3_along(array, dim, mask) result(r)
        type(mp_real), intent(in) :: array(:, :, :)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:, :, :)
        type(mp_real) :: r(size(array, merge(2, 1, dim <= 1)), size(array, merge(3, 2, dim <= 2)))
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(3)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("product", shape(array), mask_extents, folded, refusal, dim)
        call reduce(of_product, folded, refusal, array, r, mask)
    end function product_3_along

    pure function maxval_1(array, mask) result(r)
        type(mp_real), intent(in) :: array(:)
        logical, intent(in), optional :: mask(:)
        type(mp_real) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(1)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("maxval", shape(array), mask_extents, folded, refusal)
        call reduce(of_maxval, folded, refusal, array, one, mask)
        r = one(1)
    end function maxval_1

    pure function maxval_1_along(array, dim, mask) result(r)
        type(mp_real), intent(in) :: array(:)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:)
        type(mp_real) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(1)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("maxval", shape(array), mask_extents, folded, refusal, dim)
        call reduce(of_maxval, folded, refusal, array, one, mask)
        r = one(1)
    end function maxval_1_along

    pure function maxval_2(array, mask) result(r)
        type(mp_real), intent(in) :: array(:, :)
        logical, intent(in), optional :: mask(:, :)
        type(mp_real) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(2)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("maxval", shape(array), mask_extents, folded, refusal)
        call reduce(of_maxval, folded, refusal, array, one, mask)
        r = one(1)
    end function maxval_2

    pure function maxval_2_along(array, dim, mask) result(r)
        type(mp_real), intent(in) :: array(:, :)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:, :)
        type(mp_real) :: r(size(array, merge(2, 1, dim <= 1)))
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(2)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("maxval", shape(array), mask_extents, folded, refusal, dim)
        call reduce(of_maxval, folded, refusal, array, r, mask)
    end function maxval_2_along

    pure function maxval_3(array, mask) result(r)
        type(mp_real), intent(in) :: array(:, :, :)
        logical, intent(in), optional :: mask(:, :, :)
        type(mp_real) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(3)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("maxval", shape(array), mask_extents, folded, refusal)
        call reduce(of_maxval, folded, refusal, array, one, mask)
        r = one(1)
    end function maxval_3

    pure function maxval_3_along(array, dim, mask) result(r)
        type(mp_real), intent(in) :: array(:, :, :)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:, :, :)
        type(mp_real) :: r(size(array, merge(2, 1, dim <= 1)), size(array, merge(3, 2, dim <= 2)))
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(3)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("maxval", shape(array), mask_extents, folded, refusal, dim)
        call reduce(of_maxval, folded, refusal, array, r, mask)
    end function maxval_3_along

    pure function minval_1(array, mask) result(r)
        type(mp_real), intent(in) :: array(:)
        logical, intent(in), optional :: mask(:)
        type(mp_real) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(1)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("minval", shape(array), mask_extents, folded, refusal)
        call reduce(of_minval, folded, refusal, array, one, mask)
        r = one(1)
    end function minval_1

    pure function minval_1_along(array, dim, mask) result(r)
        type(mp_real), intent(in) :: array(:)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:)
        type(mp_real) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(1)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("minval", shape(array), mask_extents, folded, refusal, dim)
        call reduce(of_minval, folded, refusal, array, one, mask)
        r = one(1)
    end function minval_1_along

    pure function minval_2(array, mask) result(r)
        type(mp_real), intent(in) :: array(:, :)
        logical, intent(in), optional :: mask(:, :)
        type(mp_real) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(2)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("minval", shape(array), mask_extents, folded, refusal)
        call reduce(of_minval, folded, refusal, array, one, mask)
        r = one(1)
    end function minval_2

    pure function minval_2_along(array, dim, mask) result(r)
        type(mp_real), intent(in) :: array(:, :)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:, :)
        type(mp_real) :: r(size(array, merge(2, 1, dim <= 1)))
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(2)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("minval", shape(array), mask_extents, folded, refusal, dim)
        call reduce(of_minval, folded, refusal, array, r, mask)
    end function minval_2_along

    pure function minval_3(array, mask) result(r)
        type(mp_real), intent(in) :: array(:, :, :)
        logical, intent(in), optional :: mask(:, :, :)
        type(mp_real) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(3)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("minval", shape(array), mask_extents, folded, refusal)
        call reduce(of_minval, folded, refusal, array, one, mask)
        r = one(1)
    end function minval_3

    pure function minval_3_along(array, dim, mask) result(r)
        type(mp_real), intent(in) :: array(:, :, :)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:, :, :)
        type(mp_real) :: r(size(array, merge(2, 1, dim <= 1)), size(array, merge(3, 2, dim <= 2)))
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(3)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("minval", shape(array), mask_extents, folded, refusal, dim)
        call reduce(of_minval, folded, refusal, array, r, mask)
    end function minval_3_along

    pure function maxloc_1(array, mask, back) result(r)
        type(mp_real), intent(in) :: array(:)
        logical, intent(in), optional :: mask(:)
        logical, intent(in), optional :: back
        integer :: r(1), one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(1)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("maxloc", shape(array), mask_extents, folded, refusal)
        call locate(1, folded, refusal, array, one, mask, back)
        r = subscripts(one(1), shape(array))
    end function maxloc_1

    pure function maxloc_1_along(array, dim, mask, back) result(r)
        type(mp_real), intent(in) :: array(:)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:)
        logical, intent(in), optional :: back
        integer :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(1)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("maxloc", shape(array), mask_extents, folded, refusal, dim)
        call locate(1, folded, refusal, array, one, mask, back)
        r = one(1)
    end function maxloc_1_along

    pure function maxloc_2(array, mask, back) result(r)
        type(mp_real), intent(in) :: array(:, :)
        logical, intent(in), optional :: mask(:, :)
        logical, intent(in), optional :: back
        integer :: r(2), one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(2)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("maxloc", shape(array), mask_extents, folded, refusal)
        call locate(1, folded, refusal, array, one, mask, back)
        r = subscripts(one(1), shape(array))
    end function maxloc_2

    pure function maxloc_2_along(array, dim, mask, back) result(r)
        type(mp_real), intent(in) :: array(:, :)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:, :)
        logical, intent(in), optional :: back
        integer :: r(size(array, merge(2, 1, dim <= 1)))
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(2)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("maxloc", shape(array), mask_extents, folded, refusal, dim)
        call locate(1, folded, refusal, array, r, mask, back)
    end function maxloc_2_along

    pure function maxloc_3(array, mask, back) result(r)
        type(mp_real), intent(in) :: array(:, :, :)
        logical, intent(in), optional :: mask(:, :, :)
        logical, intent(in), optional :: back
        integer :: r(3), one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(3)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("maxloc", shape(array), mask_extents, folded, refusal)
        call locate(1, folded, refusal, array, one, mask, back)
        r = subscripts(one(1), shape(array))
    end function maxloc_3

    pure function maxloc_3_along(array, dim, mask, back) result(r)
        type(mp_real), intent(in) :: array(:, :, :)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:, :, :)
        logical, intent(in), optional :: back
        integer :: r(size(array, merge(2, 1, dim <= 1)), size(array, merge(3, 2, dim <= 2)))
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(3)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("maxloc", shape(array), mask_extents, folded, refusal, dim)
        call locate(1, folded, refusal, array, r, mask, back)
    end function maxloc_3_along

    pure function minloc_1(array, mask, back) result(r)
        type(mp_real), intent(in) :: array(:)
        logical, intent(in), optional :: mask(:)
        logical, intent(in), optional :: back
        integer :: r(1), one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(1)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("minloc", shape(array), mask_extents, folded, refusal)
        call locate(-1, folded, refusal, array, one, mask, back)
        r = subscripts(one(1), shape(array))
    end function minloc_1

    pure function minloc_1_along(array, dim, mask, back) result(r)
        type(mp_real), intent(in) :: array(:)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:)
        logical, intent(in), optional :: back
        integer :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(1)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("minloc", shape(array), mask_extents, folded, refusal, dim)
        call locate(-1, folded, refusal, array, one, mask, back)
        r = one(1)
    end function minloc_1_along

    pure function minloc_2(array, mask, back) result(r)
        type(mp_real), intent(in) :: array(:, :)
        logical, intent(in), optional :: mask(:, :)
        logical, intent(in), optional :: back
        integer :: r(2), one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(2)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("minloc", shape(array), mask_extents, folded, refusal)
        call locate(-1, folded, refusal, array, one, mask, back)
        r = subscripts(one(1), shape(array))
    end function minloc_2

    pure function minloc_2_along(array, dim, mask, back) result(r)
        type(mp_real), intent(in) :: array(:, :)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:, :)
        logical, intent(in), optional :: back
        integer :: r(size(array, merge(2, 1, dim <= 1)))
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(2)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("minloc", shape(array), mask_extents, folded, refusal, dim)
        call locate(-1, folded, refusal, array, r, mask, back)
    end function minloc_2_along

    pure function minloc_3(array, mask, back) result(r)
        type(mp_real), intent(in) :: array(:, :, :)
        logical, intent(in), optional :: mask(:, :, :)
        logical, intent(in), optional :: back
        integer :: r(3), one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(3)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("minloc", shape(array), mask_extents, folded, refusal)
        call locate(-1, folded, refusal, array, one, mask, back)
        r = subscripts(one(1), shape(array))
    end function minloc_3

    pure function minloc_3_along(array, dim, mask, back) result(r)
        type(mp_real), intent(in) :: array(:, :, :)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:, :, :)
        logical, intent(in), optional :: back
        integer :: r(size(array, merge(2, 1, dim <= 1)), size(array, merge(3, 2, dim <= 2)))
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(3)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("minloc", shape(array), mask_extents, folded, refusal, dim)
        call locate(-1, folded, refusal, array, r, mask, back)
    end function minloc_3_along
end module ibeta_mp_reductions

!> The library's functions on long integers.
module ibeta_integer_bindings
    use, intrinsic :: iso_c_binding, only: c_char, c_double, c_int, c_int32_t, c_int64_t, c_size_t
    implicit none
    private
    public :: c_apply, c_apply_mod, c_from_str, c_from_mp, c_to_str, c_to_mp, c_to_double

    interface
        pure subroutine c_apply(operation, x, x_size, y, y_size, out, size) bind(c, name="ibeta_integer_apply")
            import
            integer(c_int), value :: operation
            integer(c_int64_t), intent(in) :: x(*), y(*)
            integer(c_size_t), value :: x_size, y_size
            integer(c_int64_t), intent(inout) :: out(*)
            integer(c_size_t), intent(inout) :: size
        end subroutine c_apply

        pure subroutine c_apply_mod(operation, x, x_size, y, y_size, m, m_size, out, size) bind(c,&
            & name="ibeta_integer_apply_mod")
            import
            integer(c_int), value :: operation
            integer(c_int64_t), intent(in) :: x(*), y(*), m(*)
            integer(c_size_t), value :: x_size, y_size, m_size
            integer(c_int64_t), intent(inout) :: out(*)
            integer(c_size_t), intent(inout) :: size
        end subroutine c_apply_mod

        pure subroutine c_from_str(text, out, size) bind(c, name="ibeta_integer_from_str")
            import
            character(kind=c_char), intent(in) :: text(*)
            integer(c_int64_t), intent(inout) :: out(*)
            integer(c_size_t), intent(inout) :: size
        end subroutine c_from_str

        pure subroutine c_from_mp(x, x_words, flags, out, size) bind(c, name="ibeta_integer_from_mp")
            import
            integer(c_int32_t), intent(in) :: x(*)
            integer(c_int), value :: x_words, flags
            integer(c_int64_t), intent(inout) :: out(*)
            integer(c_size_t), intent(inout) :: size
        end subroutine c_from_mp

        pure subroutine c_to_str(x, x_size, out, size) bind(c, name="ibeta_integer_to_str")
            import
            integer(c_int64_t), intent(in) :: x(*)
            integer(c_size_t), value :: x_size
            character(kind=c_char), intent(inout) :: out(*)
            integer(c_size_t), value :: size
        end subroutine c_to_str

        pure subroutine c_to_mp(x, x_size, flags, out, words) bind(c, name="ibeta_integer_to_mp")
            import
            integer(c_int64_t), intent(in) :: x(*)
            integer(c_size_t), value :: x_size
            integer(c_int), value :: flags, words
            integer(c_int32_t), intent(out) :: out(*)
        end subroutine c_to_mp

        pure real(c_double) function c_to_double(x, x_size, flags) bind(c, name="ibeta_integer_to_double")
            import
            integer(c_int64_t), intent(in) :: x(*)
            integer(c_size_t), value :: x_size
            integer(c_int), value :: flags
        end function c_to_double
    end interface
end module ibeta_integer_bindings

!> The type of long integers, and all that must see inside it.
module ibeta_integer_type
    use, intrinsic :: iso_c_binding, only: c_char, c_double, c_float, c_int, c_int32_t, c_int64_t, c_null_char, c_size_t
    use ibeta_constants
    use ibeta_statuses, only: get_message, last_status, report, to_c_int
    use ibeta_integer_bindings
    use ibeta_mp_io
    use ibeta_mp_type, only: mp_real, mp_exact, mp_failed, assignment(=), copy_failure, from_words, words_of, &
                             working_size
    implicit none
    private
    public :: mp_integer, mp_real, mp_failed, mp_text, assignment(=), int, real, dble, btest
    public :: operate, operate_mod, integer_order, is_negative, exact_real, integer_from_words, integer_to_words

    type :: mp_integer
        private
        !> In two's complement, from the least significant. Unallocated if the integer has failed or was never assigned.
        integer(c_int64_t), allocatable :: words(:)
        !> How many of the words count: the fewest that can.
        integer(c_size_t) :: used = 0
        character(:), allocatable :: cause
        integer :: status = 0
    contains
        procedure, private :: read_integer_formatted
        generic :: read(formatted) => read_integer_formatted
        procedure, private :: read_integer_unformatted
        generic :: read(unformatted) => read_integer_unformatted
        procedure, private :: write_integer_formatted
        generic :: write(formatted) => write_integer_formatted
        procedure, private :: write_integer_unformatted
        generic :: write(unformatted) => write_integer_unformatted
    end type mp_integer

    !> Room for a result whose size only the library knows. A longer one takes a second call.
    integer(c_size_t), parameter :: first_guess = 64

    interface mp_integer
        module procedure integer_from_int32, integer_from_int64, integer_from_float, integer_from_double,&
            & integer_from_text, integer_from_mp
    end interface mp_integer

    interface assignment(=)
        module procedure assign_integer_from_int32, assign_integer_to_int32
        module procedure assign_integer_from_int64, assign_integer_to_int64
        module procedure assign_integer_from_float, assign_integer_to_float
        module procedure assign_integer_from_double, assign_integer_to_double
        module procedure assign_integer_from_text, assign_integer_to_text
        module procedure assign_integer_from_mp, assign_integer_to_mp
    end interface assignment(=)

    !> One of the library's IBETA_INTEGER_ operations.
    interface operate
        module procedure operate_on_both, operate_with_word, operate_on_word
    end interface operate

    !> The sign of x - y, or 2 if either has failed.
    interface integer_order
        module procedure order_of_both, order_with_word, order_of_word
    end interface integer_order

    interface mp_real
        module procedure integer_mp_real
    end interface mp_real

    interface mp_failed
        module procedure integer_mp_failed
    end interface mp_failed

    interface mp_text
        module procedure integer_mp_text
    end interface mp_text

    interface int
        module procedure integer_int
    end interface int

    interface real
        module procedure integer_real
    end interface real

    interface dble
        module procedure integer_dble
    end interface dble

    interface btest
        module procedure integer_btest
    end interface btest

contains

    elemental logical function integer_mp_failed(x)
        type(mp_integer), intent(in) :: x
        integer_mp_failed = .not. allocated(x%words)
    end function integer_mp_failed

    !> Makes r fail with the thread's error.
    pure subroutine keep_error(r)
        type(mp_integer), intent(out) :: r
        r%status = last_status()
        call get_message(r%cause)
    end subroutine keep_error

    !> Gives r and the thread's status the error of the failed integer x.
    pure subroutine repeat_error(x, r)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(inout), optional :: r
        if (allocated(x%cause)) then
            call report(x%status, x%cause)
        else
            call report(IBETA_ERROR_WORDS, "mp_integer: a variable is used before it is assigned")
        end if
        if (present(r)) call keep_error(r)
    end subroutine repeat_error

    !> Follows the call that wrote r. If that asked for more room, r gets it and the call is to be made again.
    pure subroutine conclude_integer(r, again)
        type(mp_integer), intent(inout) :: r
        logical, intent(out) :: again
        integer :: status
        status = last_status()
        again = status == IBETA_ERROR_BUFFER
        if (again) then
            deallocate (r%words)
            allocate (r%words(r%used))
        else if (status /= IBETA_OK) then
            call keep_error(r)
        end if
    end subroutine conclude_integer

    pure subroutine operate_on_words(operation, x, x_size, y, y_size, r)
        integer, intent(in) :: operation
        integer(c_int64_t), intent(in) :: x(*), y(*)
        integer(c_size_t), intent(in) :: x_size, y_size
        type(mp_integer), intent(inout) :: r
        integer(c_size_t) :: room
        logical :: again
        select case (operation)
        case (IBETA_INTEGER_MUL)
            room = x_size + y_size
        case (IBETA_INTEGER_MOD, IBETA_INTEGER_MODULO)
            room = y_size
        case (IBETA_INTEGER_POW, IBETA_INTEGER_FACTORIAL, IBETA_INTEGER_BINOMIAL)
            room = first_guess
        case default
            room = max(x_size, y_size) + 1
        end select
        r%used = room
        allocate (r%words(r%used))
        do
            call c_apply(int(operation, c_int), x, x_size, y, y_size, r%words, r%used)
            call conclude_integer(r, again)
            if (.not. again) exit
        end do
    end subroutine operate_on_words

    pure subroutine operate_on_both(operation, x, y, r)
        integer, intent(in) :: operation
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y
        !> Comes empty, as a function's result does.
        type(mp_integer), intent(inout) :: r
        if (.not. allocated(x%words)) then
            call repeat_error(x, r)
        else if (.not. allocated(y%words)) then
            call repeat_error(y, r)
        else
            call operate_on_words(operation, x%words, x%used, y%words, y%used, r)
        end if
    end subroutine operate_on_both

    pure integer function order_of_both(x, y) result(order)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y
        order = 2
        if (.not. allocated(x%words)) then
            call repeat_error(x)
        else if (.not. allocated(y%words)) then
            call repeat_error(y)
        else
            order = order_of_words(x%words, x%used, y%words, y%used)
        end if
    end function order_of_both

    pure subroutine operate_with_word(operation, x, y, r)
        integer, intent(in) :: operation
        type(mp_integer), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        !> Comes empty, as a function's result does.
        type(mp_integer), intent(inout) :: r
        if (.not. allocated(x%words)) then
            call repeat_error(x, r)
        else
            call operate_on_words(operation, x%words, x%used, [y], 1_c_size_t, r)
        end if
    end subroutine operate_with_word

    pure integer function order_with_word(x, y) result(order)
        type(mp_integer), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        order = 2
        if (.not. allocated(x%words)) then
            call repeat_error(x)
        else
            order = order_of_words(x%words, x%used, [y], 1_c_size_t)
        end if
    end function order_with_word

    pure subroutine operate_on_word(operation, x, y, r)
        integer, intent(in) :: operation
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        !> Comes empty, as a function's result does.
        type(mp_integer), intent(inout) :: r
        if (.not. allocated(y%words)) then
            call repeat_error(y, r)
        else
            call operate_on_words(operation, [x], 1_c_size_t, y%words, y%used, r)
        end if
    end subroutine operate_on_word

    pure integer function order_of_word(x, y) result(order)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        order = 2
        if (.not. allocated(y%words)) then
            call repeat_error(y)
        else
            order = order_of_words([x], 1_c_size_t, y%words, y%used)
        end if
    end function order_of_word

    pure subroutine operate_mod(operation, x, y, m, r)
        integer, intent(in) :: operation
        type(mp_integer), intent(in) :: x, y, m
        type(mp_integer), intent(inout) :: r
        logical :: again
        if (.not. allocated(x%words)) then
            call repeat_error(x, r)
            return
        end if
        if (.not. allocated(y%words)) then
            call repeat_error(y, r)
            return
        end if
        if (.not. allocated(m%words)) then
            call repeat_error(m, r)
            return
        end if
        r%used = m%used
        allocate (r%words(r%used))
        do
            call c_apply_mod(int(operation, c_int), x%words, x%used, y%words, y%used, m%words, m%used, r%words, r%used)
            call conclude_integer(r, again)
            if (.not. again) exit
        end do
    end subroutine operate_mod

    pure integer function order_of_words(x, x_size, y, y_size) result(order)
        integer(c_int64_t), intent(in) :: x(*), y(*)
        integer(c_size_t), intent(in) :: x_size, y_size
        integer(c_size_t) :: i
        if (x_size > y_size) then
            order = merge(-1, 1, x(x_size) < 0)
        else if (x_size < y_size) then
            order = merge(1, -1, y(y_size) < 0)
        else if (x(x_size) /= y(y_size)) then
            order = merge(-1, 1, x(x_size) < y(y_size))
        else
            order = 0
            do i = x_size - 1, 1, -1
                if (x(i) == y(i)) cycle
                order = merge(-1, 1, blt(x(i), y(i)))
                exit
            end do
        end if
    end function order_of_words

    !> False for a failed integer.
    elemental logical function is_negative(x)
        type(mp_integer), intent(in) :: x
        is_negative = .false.
        if (allocated(x%words)) is_negative = x%words(x%used) < 0
    end function is_negative

    !> In two's complement, so a negative integer's bits are set from some place on.
    elemental logical function integer_btest(x, pos) result(is_set)
        type(mp_integer), intent(in) :: x
        integer, intent(in) :: pos
        is_set = .false.
        if (.not. allocated(x%words)) then
            call repeat_error(x)
        else if (pos < 0) then
            call report(IBETA_ERROR_DOMAIN, "btest: pos must not be negative")
        else if (pos/64 < x%used) then
            is_set = btest(x%words(pos/64 + 1), mod(pos, 64))
        else
            is_set = is_negative(x)
        end if
    end function integer_btest

    elemental type(mp_integer) function integer_from_int32(x) result(r)
        integer(c_int32_t), intent(in) :: x
        allocate (r%words(1), source=int(x, c_int64_t))
        r%used = 1
    end function integer_from_int32

    !> -huge(n) if x has failed or does not fit.
    elemental subroutine assign_integer_to_int32(n, x)
        integer(c_int32_t), intent(out) :: n
        type(mp_integer), intent(in) :: x
        n = -huge(n)
        if (.not. allocated(x%words)) then
            call repeat_error(x)
        else if (x%used == 1 .and. any(shifta(x%words(1), digits(n)) == [0, -1])) then
            n = int(x%words(1), kind(n))
        else
            call report(IBETA_ERROR_OVERFLOW, "mp_integer: the value does not fit in a 32-bit integer")
        end if
    end subroutine assign_integer_to_int32

    elemental type(mp_integer) function integer_from_int64(x) result(r)
        integer(c_int64_t), intent(in) :: x
        allocate (r%words(1), source=int(x, c_int64_t))
        r%used = 1
    end function integer_from_int64

    !> -huge(n) if x has failed or does not fit.
    elemental subroutine assign_integer_to_int64(n, x)
        integer(c_int64_t), intent(out) :: n
        type(mp_integer), intent(in) :: x
        n = -huge(n)
        if (.not. allocated(x%words)) then
            call repeat_error(x)
        else if (x%used == 1 .and. any(shifta(x%words(1), digits(n)) == [0, -1])) then
            n = int(x%words(1), kind(n))
        else
            call report(IBETA_ERROR_OVERFLOW, "mp_integer: the value does not fit in a 64-bit integer")
        end if
    end subroutine assign_integer_to_int64

    elemental integer function integer_int(x) result(n)
        type(mp_integer), intent(in) :: x
        n = x
    end function integer_int

    !> Toward zero, unless flags name another rounding.
    elemental type(mp_integer) function integer_from_mp(x, flags) result(r)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: flags
        integer(c_int) :: rounding
        if (mp_failed(x)) then
            call copy_failure(x)
            call keep_error(r)
            return
        end if
        rounding = int(IBETA_ROUND_ZERO, c_int)
        if (present(flags)) rounding = to_c_int(flags)
        call integer_from_words(words_of(x), rounding, r)
    end function integer_from_mp

    pure subroutine integer_from_words(words, flags, r)
        integer(c_int32_t), intent(in), contiguous :: words(:)
        integer(c_int), intent(in) :: flags
        type(mp_integer), intent(out) :: r
        logical :: again
        ! Four MP words fit in one of ours.
        r%used = max(0, min(int(words(2))/4, IBETA_MAX_INTEGER_WORDS)) + 2
        allocate (r%words(r%used))
        do
            call c_from_mp(words, size(words, kind=c_int), flags, r%words, r%used)
            call conclude_integer(r, again)
            if (.not. again) exit
        end do
    end subroutine integer_from_words

    elemental type(mp_integer) function integer_from_float(x) result(r)
        real(c_float), intent(in) :: x
        ! The exponent of a NaN or an infinity is huge(0).
        if (exponent(x) < 64) then
            r = integer_from_int64(int(x, c_int64_t))
        else
            r = integer_from_mp(mp_exact(x))
        end if
    end function integer_from_float

    elemental type(mp_integer) function integer_from_double(x) result(r)
        real(c_double), intent(in) :: x
        ! The exponent of a NaN or an infinity is huge(0).
        if (exponent(x) < 64) then
            r = integer_from_int64(int(x, c_int64_t))
        else
            r = integer_from_mp(mp_exact(x))
        end if
    end function integer_from_double

    elemental type(mp_integer) function integer_from_text(x) result(r)
        character(*), intent(in) :: x
        character(:), allocatable :: terminated
        logical :: again
        terminated = trim(x)//c_null_char
        r%used = len(terminated, c_size_t)/19 + 2
        allocate (r%words(r%used))
        do
            call c_from_str(terminated, r%words, r%used)
            call conclude_integer(r, again)
            if (.not. again) exit
        end do
    end function integer_from_text

    elemental subroutine assign_integer_from_int32(r, x)
        type(mp_integer), intent(inout) :: r
        integer(c_int32_t), intent(in) :: x
        if (allocated(r%words)) then
            r%words(1) = x
            r%used = 1
            return
        end if
        r = integer_from_int32(x)
    end subroutine assign_integer_from_int32

    elemental subroutine assign_integer_from_int64(r, x)
        type(mp_integer), intent(inout) :: r
        integer(c_int64_t), intent(in) :: x
        if (allocated(r%words)) then
            r%words(1) = x
            r%used = 1
            return
        end if
        r = integer_from_int64(x)
    end subroutine assign_integer_from_int64

    elemental subroutine assign_integer_from_float(r, x)
        type(mp_integer), intent(inout) :: r
        real(c_float), intent(in) :: x
        r = integer_from_float(x)
    end subroutine assign_integer_from_float

    elemental subroutine assign_integer_from_double(r, x)
        type(mp_integer), intent(inout) :: r
        real(c_double), intent(in) :: x
        r = integer_from_double(x)
    end subroutine assign_integer_from_double

    elemental subroutine assign_integer_from_text(r, x)
        type(mp_integer), intent(inout) :: r
        character(*), intent(in) :: x
        r = integer_from_text(x)
    end subroutine assign_integer_from_text

    elemental subroutine assign_integer_from_mp(r, x)
        type(mp_integer), intent(inout) :: r
        type(mp_real), intent(in) :: x
        r = integer_from_mp(x)
    end subroutine assign_integer_from_mp

    !> As the library's functions fill an MP array.
    pure subroutine integer_to_words(x, flags, words, length)
        type(mp_integer), intent(in) :: x
        integer(c_int), intent(in) :: flags, length
        integer(c_int32_t), intent(out) :: words(length)
        if (allocated(x%words)) then
            call c_to_mp(x%words, x%used, flags, words, length)
        else
            words(1) = IBETA_MP_INVALID
            call repeat_error(x)
        end if
    end subroutine integer_to_words

    pure subroutine round_to_words(x, flags, length, r)
        type(mp_integer), intent(in) :: x
        integer, intent(in), optional :: flags
        integer, intent(in) :: length
        type(mp_real), intent(out) :: r
        integer(c_int32_t) :: words(length)
        call integer_to_words(x, to_c_int(flags), words, int(length, c_int))
        call from_words(words, r)
    end subroutine round_to_words

    elemental type(mp_real) function integer_mp_real(x, flags) result(r)
        type(mp_integer), intent(in) :: x
        integer, intent(in), optional :: flags
        call round_to_words(x, flags, working_size(), r)
    end function integer_mp_real

    !> With all its digits, or as many as an mp_real can have. One of our words fits in five MP words.
    elemental type(mp_real) function exact_real(x) result(r)
        type(mp_integer), intent(in) :: x
        call round_to_words(x, 0, min(5*int(x%used) + 3, IBETA_MAX_WORDS), r)
    end function exact_real

    elemental subroutine assign_integer_to_mp(r, x)
        type(mp_real), intent(inout) :: r
        type(mp_integer), intent(in) :: x
        call round_to_words(x, 0, working_size(), r)
    end subroutine assign_integer_to_mp

    elemental real(c_double) function integer_dble(x, flags) result(y)
        type(mp_integer), intent(in) :: x
        integer, intent(in), optional :: flags
        if (allocated(x%words)) then
            y = c_to_double(x%words, x%used, to_c_int(flags))
        else
            y = exact_real(x)
        end if
    end function integer_dble

    elemental subroutine assign_integer_to_double(y, x)
        real(c_double), intent(out) :: y
        type(mp_integer), intent(in) :: x
        y = integer_dble(x)
    end subroutine assign_integer_to_double

    elemental subroutine assign_integer_to_float(y, x)
        real(c_float), intent(out) :: y
        type(mp_integer), intent(in) :: x
        y = exact_real(x)
    end subroutine assign_integer_to_float

    elemental real function integer_real(x) result(y)
        type(mp_integer), intent(in) :: x
        y = x
    end function integer_real

    !> All the digits, or "NaN".
    pure subroutine get_digits(x, text)
        type(mp_integer), intent(in) :: x
        character(:), allocatable, intent(out) :: text
        character(:), allocatable :: buffer
        if (allocated(x%words)) then
            allocate (character(20*x%used + 2) :: buffer)
            call c_to_str(x%words, x%used, buffer, len(buffer, c_size_t))
            text = buffer(:index(buffer, c_null_char) - 1)
        else
            call repeat_error(x)
            text = "NaN"
        end if
    end subroutine get_digits

    pure function integer_mp_text(x) result(text)
        type(mp_integer), intent(in) :: x
        character(:), allocatable :: text
        call get_digits(x, text)
    end function integer_mp_text

    !> Stars, if the digits do not fit.
    elemental subroutine assign_integer_to_text(text, x)
        character(*), intent(out) :: text
        type(mp_integer), intent(in) :: x
        character(:), allocatable :: numeral
        call get_digits(x, numeral)
        text = numeral
        if (len(numeral) <= len(text)) return
        text = repeat("*", len(text))
        if (allocated(x%words)) call report(IBETA_ERROR_BUFFER, "mp_integer: the digits do not fit in the string")
    end subroutine assign_integer_to_text

    subroutine write_integer_formatted(x, unit, iotype, v_list, iostat, iomsg)
        class(mp_integer), intent(in) :: x
        integer, intent(in) :: unit, v_list(:)
        character(*), intent(in) :: iotype
        integer, intent(out) :: iostat
        character(*), intent(inout) :: iomsg
        integer :: status
        character(:), allocatable :: text
        call get_digits(x, text)
        call write_field(unit, iotype, v_list, text, status, iomsg)
        call set_iostat(iostat, status)
    end subroutine write_integer_formatted

    !> A null item leaves x as it is, and a blank field is 0, as for an integer.
    subroutine read_integer_formatted(x, unit, iotype, v_list, iostat, iomsg)
        class(mp_integer), intent(inout) :: x
        integer, intent(in) :: unit, v_list(:)
        character(*), intent(in) :: iotype
        integer, intent(out) :: iostat
        character(*), intent(inout) :: iomsg
        integer :: status
        character(:), allocatable :: text
        type(mp_integer) :: value
        call read_field(unit, iotype, v_list, text, status, iomsg)
        if (status == 0 .and. len(text) > IBETA_MAX_TEXT .and. size(v_list) == 0) then
            status = IBETA_ERROR_LIMIT
            iomsg = "mp_integer: an item of a list is too long; give the field's width, or read it as text"
        else if (status == 0 .and. len(text) > 0) then
            if (text == "" .and. index(iotype, "DT") == 1) text = "0"
            value = integer_from_text(text)
            if (allocated(value%words)) then
                call take_over(value, x)
            else
                status = value%status
                iomsg = value%cause
            end if
        end if
        call set_iostat(iostat, status)
    end subroutine read_integer_formatted

    !> The number of words, then the words. A failed integer has none.
    subroutine write_integer_unformatted(x, unit, iostat, iomsg)
        class(mp_integer), intent(in) :: x
        integer, intent(in) :: unit
        integer, intent(out) :: iostat
        character(*), intent(inout) :: iomsg
        integer :: status
        if (allocated(x%words)) then
            write (unit_number(unit), iostat=status, iomsg=iomsg) int(x%used, c_int64_t), x%words(:x%used)
        else
            write (unit_number(unit), iostat=status, iomsg=iomsg) 0_c_int64_t
        end if
        call set_iostat(iostat, status)
    end subroutine write_integer_unformatted

    subroutine read_integer_unformatted(x, unit, iostat, iomsg)
        class(mp_integer), intent(inout) :: x
        integer, intent(in) :: unit
        integer, intent(out) :: iostat
        character(*), intent(inout) :: iomsg
        integer :: status
        integer(c_int64_t) :: count
        integer(c_int64_t), allocatable :: words(:)
        type(mp_integer) :: value
        count = 0
        read (unit_number(unit), iostat=status, iomsg=iomsg) count
        if (status == 0 .and. (count < 0 .or. count > IBETA_MAX_INTEGER_WORDS)) then
            status = IBETA_ERROR_WORDS
            iomsg = "mp_integer: the record does not hold an integer here"
        else if (status == 0 .and. count == 0) then
            value%status = IBETA_ERROR_DOMAIN
            value%cause = "mp_integer: it had failed when it was written"
        else if (status == 0) then
            allocate (words(count), source=0_c_int64_t)
            read (unit_number(unit), iostat=status, iomsg=iomsg) words
            ! The library drops words that are not needed.
            call operate_on_words(IBETA_INTEGER_ADD, words, int(count, c_size_t), [0_c_int64_t], 1_c_size_t, value)
        end if
        if (status == 0) call take_over(value, x)
        call set_iostat(iostat, status)
    end subroutine read_integer_unformatted

    pure subroutine take_over(value, x)
        type(mp_integer), intent(inout) :: value, x
        call move_alloc(value%words, x%words)
        call move_alloc(value%cause, x%cause)
        x%used = value%used
        x%status = value%status
    end subroutine take_over
end module ibeta_integer_type

!> Operators and functions of long integers. With an mp_real, an integer counts with its exact value.
module ibeta_integer_operations
    use, intrinsic :: iso_c_binding, only: c_int32_t, c_int64_t
    use ibeta_constants
    use ibeta_mp_type, only: mp_real, failure
    use ibeta_mp_operators, only: operator(+), operator(-), operator(*), operator(/), operator(**), operator(==),&
        & operator(/=), operator(<), operator(<=), operator(>), operator(>=)
    use ibeta_integer_type
    implicit none
    private

    public :: operator(+)
    interface operator(+)
        module procedure add_long_long, add_long_int32, add_long_int64, add_int32_long, add_int64_long, add_long_mp,&
            & add_mp_long
        module procedure add_long1_long1, add_long1_long0, add_long0_long1, add_long1_int320, add_int320_long1,&
            & add_long1_int640, add_int640_long1, add_long2_long2, add_long2_long0, add_long0_long2, add_long2_int320,&
            & add_int320_long2, add_long2_int640, add_int640_long2
        module procedure add_long
    end interface operator(+)

    public :: operator(-)
    interface operator(-)
        module procedure sub_long_long, sub_long_int32, sub_long_int64, sub_int32_long, sub_int64_long, sub_long_mp,&
            & sub_mp_long
        module procedure sub_long1_long1, sub_long1_long0, sub_long0_long1, sub_long1_int320, sub_int320_long1,&
            & sub_long1_int640, sub_int640_long1, sub_long2_long2, sub_long2_long0, sub_long0_long2, sub_long2_int320,&
            & sub_int320_long2, sub_long2_int640, sub_int640_long2
        module procedure sub_long
    end interface operator(-)

    public :: operator(*)
    interface operator(*)
        module procedure mul_long_long, mul_long_int32, mul_long_int64, mul_int32_long, mul_int64_long, mul_long_mp,&
            & mul_mp_long
        module procedure mul_long1_long1, mul_long1_long0, mul_long0_long1, mul_long1_int320, mul_int320_long1,&
            & mul_long1_int640, mul_int640_long1, mul_long2_long2, mul_long2_long0, mul_long0_long2, mul_long2_int320,&
            & mul_int320_long2, mul_long2_int640, mul_int640_long2
    end interface operator(*)

    public :: operator(/)
    interface operator(/)
        module procedure div_long_long, div_long_int32, div_long_int64, div_int32_long, div_int64_long, div_long_mp,&
            & div_mp_long
        module procedure div_long1_long1, div_long1_long0, div_long0_long1, div_long1_int320, div_int320_long1,&
            & div_long1_int640, div_int640_long1, div_long2_long2, div_long2_long0, div_long0_long2, div_long2_int320,&
            & div_int320_long2, div_long2_int640, div_int640_long2
    end interface operator(/)

    public :: operator(**)
    interface operator(**)
        module procedure pow_long_long, pow_long_int32, pow_long_int64, pow_int32_long, pow_int64_long, pow_long_mp,&
            & pow_mp_long
    end interface operator(**)

    public :: operator(==)
    interface operator(==)
        module procedure eq_long_long, eq_long_int32, eq_long_int64, eq_int32_long, eq_int64_long, eq_long_mp,&
            & eq_mp_long
    end interface operator(==)

    public :: operator(/=)
    interface operator(/=)
        module procedure ne_long_long, ne_long_int32, ne_long_int64, ne_int32_long, ne_int64_long, ne_long_mp,&
            & ne_mp_long
    end interface operator(/=)

    public :: operator(<)
    interface operator(<)
        module procedure lt_long_long, lt_long_int32, lt_long_int64, lt_int32_long, lt_int64_long, lt_long_mp,&
            & lt_mp_long
    end interface operator(<)

    public :: operator(<=)
    interface operator(<=)
        module procedure le_long_long, le_long_int32, le_long_int64, le_int32_long, le_int64_long, le_long_mp,&
            & le_mp_long
    end interface operator(<=)

    public :: operator(>)
    interface operator(>)
        module procedure gt_long_long, gt_long_int32, gt_long_int64, gt_int32_long, gt_int64_long, gt_long_mp,&
            & gt_mp_long
    end interface operator(>)

    public :: operator(>=)
    interface operator(>=)
        module procedure ge_long_long, ge_long_int32, ge_long_int64, ge_int32_long, ge_int64_long, ge_long_mp,&
            & ge_mp_long
    end interface operator(>=)

    public :: mod
    interface mod
        module procedure mod_long_long, mod_long_int32, mod_long_int64, mod_int32_long, mod_int64_long
    end interface mod

    public :: modulo
    interface modulo
        module procedure modulo_long_long, modulo_long_int32, modulo_long_int64, modulo_int32_long, modulo_int64_long
    end interface modulo

    public :: ibeta_gcd
    interface ibeta_gcd
        module procedure gcd_long_long, gcd_long_int32, gcd_long_int64, gcd_int32_long, gcd_int64_long
    end interface ibeta_gcd

    public :: abs
    interface abs
        module procedure long_abs
    end interface abs

    public :: sign
    interface sign
        module procedure long_sign
    end interface sign

    public :: dim
    interface dim
        module procedure long_dim
    end interface dim

    public :: max
    interface max
        module procedure long_max
    end interface max

    public :: min
    interface min
        module procedure long_min
    end interface min

    public :: ibeta_factorial
    interface ibeta_factorial
        module procedure long_factorial
    end interface ibeta_factorial

    public :: ibeta_choose
    interface ibeta_choose
        module procedure long_choose
    end interface ibeta_choose

    public :: ibeta_multiply_mod
    interface ibeta_multiply_mod
        module procedure long_multiply_mod
    end interface ibeta_multiply_mod

    public :: ibeta_power_mod
    interface ibeta_power_mod
        module procedure long_power_mod
    end interface ibeta_power_mod

    public :: sum
    interface sum
        module procedure long_sum_1, long_sum_2
    end interface sum

    public :: product
    interface product
        module procedure long_product_1, long_product_2
    end interface product

    public :: maxval
    interface maxval
        module procedure long_maxval_1, long_maxval_2
    end interface maxval

    public :: minval
    interface minval
        module procedure long_minval_1, long_minval_2
    end interface minval

    public :: maxloc
    interface maxloc
        module procedure long_maxloc_1, long_maxloc_2
    end interface maxloc

    public :: minloc
    interface minloc
        module procedure long_minloc_1, long_minloc_2
    end interface minloc

    public :: dot_product
    interface dot_product
        module procedure long_dot_product_1
    end interface dot_product

    public :: matmul
    interface matmul
        module procedure long_matmul_22, long_matmul_21, long_matmul_12
    end interface matmul

contains

    elemental type(mp_integer) function add_long_long(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_ADD, x, y, r)
    end function add_long_long

    elemental type(mp_integer) function sub_long_long(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_SUB, x, y, r)
    end function sub_long_long

    elemental type(mp_integer) function mul_long_long(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_MUL, x, y, r)
    end function mul_long_long

    elemental type(mp_integer) function div_long_long(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_DIV, x, y, r)
    end function div_long_long

    elemental type(mp_integer) function pow_long_long(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_POW, x, y, r)
    end function pow_long_long

    elemental type(mp_integer) function mod_long_long(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_MOD, x, y, r)
    end function mod_long_long

    elemental type(mp_integer) function modulo_long_long(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_MODULO, x, y, r)
    end function modulo_long_long

    elemental type(mp_integer) function gcd_long_long(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_GCD, x, y, r)
    end function gcd_long_long

    elemental logical function eq_long_long(x, y) result(holds)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y
        holds = integer_order(x, y) == 0
    end function eq_long_long

    elemental logical function ne_long_long(x, y) result(holds)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y
        holds = integer_order(x, y) /= 0
    end function ne_long_long

    elemental logical function lt_long_long(x, y) result(holds)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y
        holds = integer_order(x, y) == -1
    end function lt_long_long

    elemental logical function le_long_long(x, y) result(holds)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y
        holds = integer_order(x, y) <= 0
    end function le_long_long

    elemental logical function gt_long_long(x, y) result(holds)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y
        holds = integer_order(y, x) == -1
    end function gt_long_long

    elemental logical function ge_long_long(x, y) result(holds)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y
        holds = integer_order(y, x) <= 0
    end function ge_long_long

    elemental type(mp_integer) function add_long_int32(x, y) result(r)
        type(mp_integer), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        call operate(IBETA_INTEGER_ADD, x, int(y, c_int64_t), r)
    end function add_long_int32

    elemental type(mp_integer) function sub_long_int32(x, y) result(r)
        type(mp_integer), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        call operate(IBETA_INTEGER_SUB, x, int(y, c_int64_t), r)
    end function sub_long_int32

    elemental type(mp_integer) function mul_long_int32(x, y) result(r)
        type(mp_integer), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        call operate(IBETA_INTEGER_MUL, x, int(y, c_int64_t), r)
    end function mul_long_int32

    elemental type(mp_integer) function div_long_int32(x, y) result(r)
        type(mp_integer), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        call operate(IBETA_INTEGER_DIV, x, int(y, c_int64_t), r)
    end function div_long_int32

    elemental type(mp_integer) function pow_long_int32(x, y) result(r)
        type(mp_integer), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        call operate(IBETA_INTEGER_POW, x, int(y, c_int64_t), r)
    end function pow_long_int32

    elemental type(mp_integer) function mod_long_int32(x, y) result(r)
        type(mp_integer), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        call operate(IBETA_INTEGER_MOD, x, int(y, c_int64_t), r)
    end function mod_long_int32

    elemental type(mp_integer) function modulo_long_int32(x, y) result(r)
        type(mp_integer), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        call operate(IBETA_INTEGER_MODULO, x, int(y, c_int64_t), r)
    end function modulo_long_int32

    elemental type(mp_integer) function gcd_long_int32(x, y) result(r)
        type(mp_integer), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        call operate(IBETA_INTEGER_GCD, x, int(y, c_int64_t), r)
    end function gcd_long_int32

    elemental logical function eq_long_int32(x, y) result(holds)
        type(mp_integer), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        holds = integer_order(x, int(y, c_int64_t)) == 0
    end function eq_long_int32

    elemental logical function ne_long_int32(x, y) result(holds)
        type(mp_integer), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        holds = integer_order(x, int(y, c_int64_t)) /= 0
    end function ne_long_int32

    elemental logical function lt_long_int32(x, y) result(holds)
        type(mp_integer), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        holds = integer_order(x, int(y, c_int64_t)) == -1
    end function lt_long_int32

    elemental logical function le_long_int32(x, y) result(holds)
        type(mp_integer), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        holds = integer_order(x, int(y, c_int64_t)) <= 0
    end function le_long_int32

    elemental logical function gt_long_int32(x, y) result(holds)
        type(mp_integer), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        holds = integer_order(int(y, c_int64_t), x) == -1
    end function gt_long_int32

    elemental logical function ge_long_int32(x, y) result(holds)
        type(mp_integer), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        holds = integer_order(int(y, c_int64_t), x) <= 0
    end function ge_long_int32

    elemental type(mp_integer) function add_long_int64(x, y) result(r)
        type(mp_integer), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        call operate(IBETA_INTEGER_ADD, x, int(y, c_int64_t), r)
    end function add_long_int64

    elemental type(mp_integer) function sub_long_int64(x, y) result(r)
        type(mp_integer), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        call operate(IBETA_INTEGER_SUB, x, int(y, c_int64_t), r)
    end function sub_long_int64

    elemental type(mp_integer) function mul_long_int64(x, y) result(r)
        type(mp_integer), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        call operate(IBETA_INTEGER_MUL, x, int(y, c_int64_t), r)
    end function mul_long_int64

    elemental type(mp_integer) function div_long_int64(x, y) result(r)
        type(mp_integer), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        call operate(IBETA_INTEGER_DIV, x, int(y, c_int64_t), r)
    end function div_long_int64

    elemental type(mp_integer) function pow_long_int64(x, y) result(r)
        type(mp_integer), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        call operate(IBETA_INTEGER_POW, x, int(y, c_int64_t), r)
    end function pow_long_int64

    elemental type(mp_integer) function mod_long_int64(x, y) result(r)
        type(mp_integer), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        call operate(IBETA_INTEGER_MOD, x, int(y, c_int64_t), r)
    end function mod_long_int64

    elemental type(mp_integer) function modulo_long_int64(x, y) result(r)
        type(mp_integer), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        call operate(IBETA_INTEGER_MODULO, x, int(y, c_int64_t), r)
    end function modulo_long_int64

    elemental type(mp_integer) function gcd_long_int64(x, y) result(r)
        type(mp_integer), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        call operate(IBETA_INTEGER_GCD, x, int(y, c_int64_t), r)
    end function gcd_long_int64

    elemental logical function eq_long_int64(x, y) result(holds)
        type(mp_integer), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        holds = integer_order(x, int(y, c_int64_t)) == 0
    end function eq_long_int64

    elemental logical function ne_long_int64(x, y) result(holds)
        type(mp_integer), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        holds = integer_order(x, int(y, c_int64_t)) /= 0
    end function ne_long_int64

    elemental logical function lt_long_int64(x, y) result(holds)
        type(mp_integer), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        holds = integer_order(x, int(y, c_int64_t)) == -1
    end function lt_long_int64

    elemental logical function le_long_int64(x, y) result(holds)
        type(mp_integer), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        holds = integer_order(x, int(y, c_int64_t)) <= 0
    end function le_long_int64

    elemental logical function gt_long_int64(x, y) result(holds)
        type(mp_integer), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        holds = integer_order(int(y, c_int64_t), x) == -1
    end function gt_long_int64

    elemental logical function ge_long_int64(x, y) result(holds)
        type(mp_integer), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        holds = integer_order(int(y, c_int64_t), x) <= 0
    end function ge_long_int64

    elemental type(mp_integer) function add_int32_long(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_ADD, int(x, c_int64_t), y, r)
    end function add_int32_long

    elemental type(mp_integer) function sub_int32_long(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_SUB, int(x, c_int64_t), y, r)
    end function sub_int32_long

    elemental type(mp_integer) function mul_int32_long(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_MUL, int(x, c_int64_t), y, r)
    end function mul_int32_long

    elemental type(mp_integer) function div_int32_long(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_DIV, int(x, c_int64_t), y, r)
    end function div_int32_long

    elemental type(mp_integer) function pow_int32_long(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_POW, int(x, c_int64_t), y, r)
    end function pow_int32_long

    elemental type(mp_integer) function mod_int32_long(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_MOD, int(x, c_int64_t), y, r)
    end function mod_int32_long

    elemental type(mp_integer) function modulo_int32_long(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_MODULO, int(x, c_int64_t), y, r)
    end function modulo_int32_long

    elemental type(mp_integer) function gcd_int32_long(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_GCD, int(x, c_int64_t), y, r)
    end function gcd_int32_long

    elemental logical function eq_int32_long(x, y) result(holds)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        holds = integer_order(int(x, c_int64_t), y) == 0
    end function eq_int32_long

    elemental logical function ne_int32_long(x, y) result(holds)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        holds = integer_order(int(x, c_int64_t), y) /= 0
    end function ne_int32_long

    elemental logical function lt_int32_long(x, y) result(holds)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        holds = integer_order(int(x, c_int64_t), y) == -1
    end function lt_int32_long

    elemental logical function le_int32_long(x, y) result(holds)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        holds = integer_order(int(x, c_int64_t), y) <= 0
    end function le_int32_long

    elemental logical function gt_int32_long(x, y) result(holds)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        holds = integer_order(y, int(x, c_int64_t)) == -1
    end function gt_int32_long

    elemental logical function ge_int32_long(x, y) result(holds)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        holds = integer_order(y, int(x, c_int64_t)) <= 0
    end function ge_int32_long

    elemental type(mp_integer) function add_int64_long(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_ADD, int(x, c_int64_t), y, r)
    end function add_int64_long

    elemental type(mp_integer) function sub_int64_long(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_SUB, int(x, c_int64_t), y, r)
    end function sub_int64_long

    elemental type(mp_integer) function mul_int64_long(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_MUL, int(x, c_int64_t), y, r)
    end function mul_int64_long

    elemental type(mp_integer) function div_int64_long(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_DIV, int(x, c_int64_t), y, r)
    end function div_int64_long

    elemental type(mp_integer) function pow_int64_long(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_POW, int(x, c_int64_t), y, r)
    end function pow_int64_long

    elemental type(mp_integer) function mod_int64_long(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_MOD, int(x, c_int64_t), y, r)
    end function mod_int64_long

    elemental type(mp_integer) function modulo_int64_long(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_MODULO, int(x, c_int64_t), y, r)
    end function modulo_int64_long

    elemental type(mp_integer) function gcd_int64_long(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        call operate(IBETA_INTEGER_GCD, int(x, c_int64_t), y, r)
    end function gcd_int64_long

    elemental logical function eq_int64_long(x, y) result(holds)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        holds = integer_order(int(x, c_int64_t), y) == 0
    end function eq_int64_long

    elemental logical function ne_int64_long(x, y) result(holds)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        holds = integer_order(int(x, c_int64_t), y) /= 0
    end function ne_int64_long

    elemental logical function lt_int64_long(x, y) result(holds)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        holds = integer_order(int(x, c_int64_t), y) == -1
    end function lt_int64_long

    elemental logical function le_int64_long(x, y) result(holds)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        holds = integer_order(int(x, c_int64_t), y) <= 0
    end function le_int64_long

    elemental logical function gt_int64_long(x, y) result(holds)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        holds = integer_order(y, int(x, c_int64_t)) == -1
    end function gt_int64_long

    elemental logical function ge_int64_long(x, y) result(holds)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y
        holds = integer_order(y, int(x, c_int64_t)) <= 0
    end function ge_int64_long

    pure function add_long1_long1(x, y) result(r)
        type(mp_integer), intent(in) :: x(:)
        type(mp_integer), intent(in) :: y(:)
        type(mp_integer) :: r(size(x, 1))
        r = add_long_long(x, y)
    end function add_long1_long1

    pure function sub_long1_long1(x, y) result(r)
        type(mp_integer), intent(in) :: x(:)
        type(mp_integer), intent(in) :: y(:)
        type(mp_integer) :: r(size(x, 1))
        r = sub_long_long(x, y)
    end function sub_long1_long1

    pure function mul_long1_long1(x, y) result(r)
        type(mp_integer), intent(in) :: x(:)
        type(mp_integer), intent(in) :: y(:)
        type(mp_integer) :: r(size(x, 1))
        r = mul_long_long(x, y)
    end function mul_long1_long1

    pure function div_long1_long1(x, y) result(r)
        type(mp_integer), intent(in) :: x(:)
        type(mp_integer), intent(in) :: y(:)
        type(mp_integer) :: r(size(x, 1))
        r = div_long_long(x, y)
    end function div_long1_long1

    pure function add_long1_long0(x, y) result(r)
        type(mp_integer), intent(in) :: x(:)
        type(mp_integer), intent(in) :: y
        type(mp_integer) :: r(size(x, 1))
        r = add_long_long(x, y)
    end function add_long1_long0

    pure function sub_long1_long0(x, y) result(r)
        type(mp_integer), intent(in) :: x(:)
        type(mp_integer), intent(in) :: y
        type(mp_integer) :: r(size(x, 1))
        r = sub_long_long(x, y)
    end function sub_long1_long0

    pure function mul_long1_long0(x, y) result(r)
        type(mp_integer), intent(in) :: x(:)
        type(mp_integer), intent(in) :: y
        type(mp_integer) :: r(size(x, 1))
        r = mul_long_long(x, y)
    end function mul_long1_long0

    pure function div_long1_long0(x, y) result(r)
        type(mp_integer), intent(in) :: x(:)
        type(mp_integer), intent(in) :: y
        type(mp_integer) :: r(size(x, 1))
        r = div_long_long(x, y)
    end function div_long1_long0

    pure function add_long0_long1(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y(:)
        type(mp_integer) :: r(size(y, 1))
        r = add_long_long(x, y)
    end function add_long0_long1

    pure function sub_long0_long1(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y(:)
        type(mp_integer) :: r(size(y, 1))
        r = sub_long_long(x, y)
    end function sub_long0_long1

    pure function mul_long0_long1(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y(:)
        type(mp_integer) :: r(size(y, 1))
        r = mul_long_long(x, y)
    end function mul_long0_long1

    pure function div_long0_long1(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y(:)
        type(mp_integer) :: r(size(y, 1))
        r = div_long_long(x, y)
    end function div_long0_long1

    pure function add_long1_int320(x, y) result(r)
        type(mp_integer), intent(in) :: x(:)
        integer(c_int32_t), intent(in) :: y
        type(mp_integer) :: r(size(x, 1))
        r = add_long_int32(x, y)
    end function add_long1_int320

    pure function sub_long1_int320(x, y) result(r)
        type(mp_integer), intent(in) :: x(:)
        integer(c_int32_t), intent(in) :: y
        type(mp_integer) :: r(size(x, 1))
        r = sub_long_int32(x, y)
    end function sub_long1_int320

    pure function mul_long1_int320(x, y) result(r)
        type(mp_integer), intent(in) :: x(:)
        integer(c_int32_t), intent(in) :: y
        type(mp_integer) :: r(size(x, 1))
        r = mul_long_int32(x, y)
    end function mul_long1_int320

    pure function div_long1_int320(x, y) result(r)
        type(mp_integer), intent(in) :: x(:)
        integer(c_int32_t), intent(in) :: y
        type(mp_integer) :: r(size(x, 1))
        r = div_long_int32(x, y)
    end function div_long1_int320

    pure function add_int320_long1(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y(:)
        type(mp_integer) :: r(size(y, 1))
        r = add_int32_long(x, y)
    end function add_int320_long1

    pure function sub_int320_long1(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y(:)
        type(mp_integer) :: r(size(y, 1))
        r = sub_int32_long(x, y)
    end function sub_int320_long1

    pure function mul_int320_long1(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y(:)
        type(mp_integer) :: r(size(y, 1))
        r = mul_int32_long(x, y)
    end function mul_int320_long1

    pure function div_int320_long1(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y(:)
        type(mp_integer) :: r(size(y, 1))
        r = div_int32_long(x, y)
    end function div_int320_long1

    pure function add_long1_int640(x, y) result(r)
        type(mp_integer), intent(in) :: x(:)
        integer(c_int64_t), intent(in) :: y
        type(mp_integer) :: r(size(x, 1))
        r = add_long_int64(x, y)
    end function add_long1_int640

    pure function sub_long1_int640(x, y) result(r)
        type(mp_integer), intent(in) :: x(:)
        integer(c_int64_t), intent(in) :: y
        type(mp_integer) :: r(size(x, 1))
        r = sub_long_int64(x, y)
    end function sub_long1_int640

    pure function mul_long1_int640(x, y) result(r)
        type(mp_integer), intent(in) :: x(:)
        integer(c_int64_t), intent(in) :: y
        type(mp_integer) :: r(size(x, 1))
        r = mul_long_int64(x, y)
    end function mul_long1_int640

    pure function div_long1_int640(x, y) result(r)
        type(mp_integer), intent(in) :: x(:)
        integer(c_int64_t), intent(in) :: y
        type(mp_integer) :: r(size(x, 1))
        r = div_long_int64(x, y)
    end function div_long1_int640

    pure function add_int640_long1(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y(:)
        type(mp_integer) :: r(size(y, 1))
        r = add_int64_long(x, y)
    end function add_int640_long1

    pure function sub_int640_long1(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y(:)
        type(mp_integer) :: r(size(y, 1))
        r = sub_int64_long(x, y)
    end function sub_int640_long1

    pure function mul_int640_long1(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y(:)
        type(mp_integer) :: r(size(y, 1))
        r = mul_int64_long(x, y)
    end function mul_int640_long1

    pure function div_int640_long1(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y(:)
        type(mp_integer) :: r(size(y, 1))
        r = div_int64_long(x, y)
    end function div_int640_long1

    pure function add_long2_long2(x, y) result(r)
        type(mp_integer), intent(in) :: x(:, :)
        type(mp_integer), intent(in) :: y(:, :)
        type(mp_integer) :: r(size(x, 1), size(x, 2))
        r = add_long_long(x, y)
    end function add_long2_long2

    pure function sub_long2_long2(x, y) result(r)
        type(mp_integer), intent(in) :: x(:, :)
        type(mp_integer), intent(in) :: y(:, :)
        type(mp_integer) :: r(size(x, 1), size(x, 2))
        r = sub_long_long(x, y)
    end function sub_long2_long2

    pure function mul_long2_long2(x, y) result(r)
        type(mp_integer), intent(in) :: x(:, :)
        type(mp_integer), intent(in) :: y(:, :)
        type(mp_integer) :: r(size(x, 1), size(x, 2))
        r = mul_long_long(x, y)
    end function mul_long2_long2

    pure function div_long2_long2(x, y) result(r)
        type(mp_integer), intent(in) :: x(:, :)
        type(mp_integer), intent(in) :: y(:, :)
        type(mp_integer) :: r(size(x, 1), size(x, 2))
        r = div_long_long(x, y)
    end function div_long2_long2

    pure function add_long2_long0(x, y) result(r)
        type(mp_integer), intent(in) :: x(:, :)
        type(mp_integer), intent(in) :: y
        type(mp_integer) :: r(size(x, 1), size(x, 2))
        r = add_long_long(x, y)
    end function add_long2_long0

    pure function sub_long2_long0(x, y) result(r)
        type(mp_integer), intent(in) :: x(:, :)
        type(mp_integer), intent(in) :: y
        type(mp_integer) :: r(size(x, 1), size(x, 2))
        r = sub_long_long(x, y)
    end function sub_long2_long0

    pure function mul_long2_long0(x, y) result(r)
        type(mp_integer), intent(in) :: x(:, :)
        type(mp_integer), intent(in) :: y
        type(mp_integer) :: r(size(x, 1), size(x, 2))
        r = mul_long_long(x, y)
    end function mul_long2_long0

    pure function div_long2_long0(x, y) result(r)
        type(mp_integer), intent(in) :: x(:, :)
        type(mp_integer), intent(in) :: y
        type(mp_integer) :: r(size(x, 1), size(x, 2))
        r = div_long_long(x, y)
    end function div_long2_long0

    pure function add_long0_long2(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y(:, :)
        type(mp_integer) :: r(size(y, 1), size(y, 2))
        r = add_long_long(x, y)
    end function add_long0_long2

    pure function sub_long0_long2(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y(:, :)
        type(mp_integer) :: r(size(y, 1), size(y, 2))
        r = sub_long_long(x, y)
    end function sub_long0_long2

    pure function mul_long0_long2(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y(:, :)
        type(mp_integer) :: r(size(y, 1), size(y, 2))
        r = mul_long_long(x, y)
    end function mul_long0_long2

    pure function div_long0_long2(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_integer), intent(in) :: y(:, :)
        type(mp_integer) :: r(size(y, 1), size(y, 2))
        r = div_long_long(x, y)
    end function div_long0_long2

    pure function add_long2_int320(x, y) result(r)
        type(mp_integer), intent(in) :: x(:, :)
        integer(c_int32_t), intent(in) :: y
        type(mp_integer) :: r(size(x, 1), size(x, 2))
        r = add_long_int32(x, y)
    end function add_long2_int320

    pure function sub_long2_int320(x, y) result(r)
        type(mp_integer), intent(in) :: x(:, :)
        integer(c_int32_t), intent(in) :: y
        type(mp_integer) :: r(size(x, 1), size(x, 2))
        r = sub_long_int32(x, y)
    end function sub_long2_int320

    pure function mul_long2_int320(x, y) result(r)
        type(mp_integer), intent(in) :: x(:, :)
        integer(c_int32_t), intent(in) :: y
        type(mp_integer) :: r(size(x, 1), size(x, 2))
        r = mul_long_int32(x, y)
    end function mul_long2_int320

    pure function div_long2_int320(x, y) result(r)
        type(mp_integer), intent(in) :: x(:, :)
        integer(c_int32_t), intent(in) :: y
        type(mp_integer) :: r(size(x, 1), size(x, 2))
        r = div_long_int32(x, y)
    end function div_long2_int320

    pure function add_int320_long2(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y(:, :)
        type(mp_integer) :: r(size(y, 1), size(y, 2))
        r = add_int32_long(x, y)
    end function add_int320_long2

    pure function sub_int320_long2(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y(:, :)
        type(mp_integer) :: r(size(y, 1), size(y, 2))
        r = sub_int32_long(x, y)
    end function sub_int320_long2

    pure function mul_int320_long2(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y(:, :)
        type(mp_integer) :: r(size(y, 1), size(y, 2))
        r = mul_int32_long(x, y)
    end function mul_int320_long2

    pure function div_int320_long2(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_integer), intent(in) :: y(:, :)
        type(mp_integer) :: r(size(y, 1), size(y, 2))
        r = div_int32_long(x, y)
    end function div_int320_long2

    pure function add_long2_int640(x, y) result(r)
        type(mp_integer), intent(in) :: x(:, :)
        integer(c_int64_t), intent(in) :: y
        type(mp_integer) :: r(size(x, 1), size(x, 2))
        r = add_long_int64(x, y)
    end function add_long2_int640

    pure function sub_long2_int640(x, y) result(r)
        type(mp_integer), intent(in) :: x(:, :)
        integer(c_int64_t), intent(in) :: y
        type(mp_integer) :: r(size(x, 1), size(x, 2))
        r = sub_long_int64(x, y)
    end function sub_long2_int640

    pure function mul_long2_int640(x, y) result(r)
        type(mp_integer), intent(in) :: x(:, :)
        integer(c_int64_t), intent(in) :: y
        type(mp_integer) :: r(size(x, 1), size(x, 2))
        r = mul_long_int64(x, y)
    end function mul_long2_int640

    pure function div_long2_int640(x, y) result(r)
        type(mp_integer), intent(in) :: x(:, :)
        integer(c_int64_t), intent(in) :: y
        type(mp_integer) :: r(size(x, 1), size(x, 2))
        r = div_long_int64(x, y)
    end function div_long2_int640

    pure function add_int640_long2(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y(:, :)
        type(mp_integer) :: r(size(y, 1), size(y, 2))
        r = add_int64_long(x, y)
    end function add_int640_long2

    pure function sub_int640_long2(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y(:, :)
        type(mp_integer) :: r(size(y, 1), size(y, 2))
        r = sub_int64_long(x, y)
    end function sub_int640_long2

    pure function mul_int640_long2(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y(:, :)
        type(mp_integer) :: r(size(y, 1), size(y, 2))
        r = mul_int64_long(x, y)
    end function mul_int640_long2

    pure function div_int640_long2(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_integer), intent(in) :: y(:, :)
        type(mp_integer) :: r(size(y, 1), size(y, 2))
        r = div_int64_long(x, y)
    end function div_int640_long2

    elemental type(mp_real) function add_long_mp(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_real), intent(in) :: y
        r = exact_real(x) + y
    end function add_long_mp

    elemental type(mp_real) function sub_long_mp(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_real), intent(in) :: y
        r = exact_real(x) - y
    end function sub_long_mp

    elemental type(mp_real) function mul_long_mp(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_real), intent(in) :: y
        r = exact_real(x) * y
    end function mul_long_mp

    elemental type(mp_real) function div_long_mp(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_real), intent(in) :: y
        r = exact_real(x) / y
    end function div_long_mp

    elemental type(mp_real) function pow_long_mp(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_real), intent(in) :: y
        r = exact_real(x) ** y
    end function pow_long_mp

    elemental logical function eq_long_mp(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_real), intent(in) :: y
        r = exact_real(x) == y
    end function eq_long_mp

    elemental logical function ne_long_mp(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_real), intent(in) :: y
        r = exact_real(x) /= y
    end function ne_long_mp

    elemental logical function lt_long_mp(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_real), intent(in) :: y
        r = exact_real(x) < y
    end function lt_long_mp

    elemental logical function le_long_mp(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_real), intent(in) :: y
        r = exact_real(x) <= y
    end function le_long_mp

    elemental logical function gt_long_mp(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_real), intent(in) :: y
        r = exact_real(x) > y
    end function gt_long_mp

    elemental logical function ge_long_mp(x, y) result(r)
        type(mp_integer), intent(in) :: x
        type(mp_real), intent(in) :: y
        r = exact_real(x) >= y
    end function ge_long_mp

    elemental type(mp_real) function add_mp_long(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_integer), intent(in) :: y
        r = x + exact_real(y)
    end function add_mp_long

    elemental type(mp_real) function sub_mp_long(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_integer), intent(in) :: y
        r = x - exact_real(y)
    end function sub_mp_long

    elemental type(mp_real) function mul_mp_long(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_integer), intent(in) :: y
        r = x * exact_real(y)
    end function mul_mp_long

    elemental type(mp_real) function div_mp_long(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_integer), intent(in) :: y
        r = x / exact_real(y)
    end function div_mp_long

    elemental type(mp_real) function pow_mp_long(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_integer), intent(in) :: y
        r = x ** exact_real(y)
    end function pow_mp_long

    elemental logical function eq_mp_long(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_integer), intent(in) :: y
        r = x == exact_real(y)
    end function eq_mp_long

    elemental logical function ne_mp_long(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_integer), intent(in) :: y
        r = x /= exact_real(y)
    end function ne_mp_long

    elemental logical function lt_mp_long(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_integer), intent(in) :: y
        r = x < exact_real(y)
    end function lt_mp_long

    elemental logical function le_mp_long(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_integer), intent(in) :: y
        r = x <= exact_real(y)
    end function le_mp_long

    elemental logical function gt_mp_long(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_integer), intent(in) :: y
        r = x > exact_real(y)
    end function gt_mp_long

    elemental logical function ge_mp_long(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_integer), intent(in) :: y
        r = x >= exact_real(y)
    end function ge_mp_long

    elemental type(mp_integer) function add_long(x) result(r)
        type(mp_integer), intent(in) :: x
        call operate(IBETA_INTEGER_ADD, 0_c_int64_t, x, r)
    end function add_long

    elemental type(mp_integer) function sub_long(x) result(r)
        type(mp_integer), intent(in) :: x
        call operate(IBETA_INTEGER_SUB, 0_c_int64_t, x, r)
    end function sub_long

    elemental type(mp_integer) function long_abs(x) result(r)
        type(mp_integer), intent(in) :: x
        call operate(merge(IBETA_INTEGER_SUB, IBETA_INTEGER_ADD, is_negative(x)), 0_c_int64_t, x, r)
    end function long_abs

    elemental type(mp_integer) function long_sign(x, y) result(r)
        type(mp_integer), intent(in) :: x, y
        if (mp_failed(y)) then
            r = x + y
        else
            r = x*merge(1, -1, is_negative(x) .eqv. is_negative(y))
        end if
    end function long_sign

    elemental type(mp_integer) function long_dim(x, y) result(r)
        type(mp_integer), intent(in) :: x, y
        r = x - y
        if (is_negative(r)) r = 0
    end function long_dim

    elemental type(mp_integer) function long_max(x, y) result(r)
        type(mp_integer), intent(in) :: x, y
        if (x >= y) then
            r = x
        else if (mp_failed(x)) then
            r = x
        else
            r = y
        end if
    end function long_max

    elemental type(mp_integer) function long_min(x, y) result(r)
        type(mp_integer), intent(in) :: x, y
        if (x <= y) then
            r = x
        else if (mp_failed(x)) then
            r = x
        else
            r = y
        end if
    end function long_min

    elemental type(mp_integer) function long_factorial(n) result(r)
        type(mp_integer), intent(in) :: n
        call operate(IBETA_INTEGER_FACTORIAL, n, 0_c_int64_t, r)
    end function long_factorial

    elemental type(mp_integer) function long_choose(n, k) result(r)
        type(mp_integer), intent(in) :: n, k
        call operate(IBETA_INTEGER_BINOMIAL, n, k, r)
    end function long_choose

    elemental type(mp_integer) function long_multiply_mod(x, y, m) result(r)
        type(mp_integer), intent(in) :: x, y, m
        call operate_mod(IBETA_INTEGER_MUL, x, y, m, r)
    end function long_multiply_mod

    elemental type(mp_integer) function long_power_mod(x, y, m) result(r)
        type(mp_integer), intent(in) :: x, y, m
        call operate_mod(IBETA_INTEGER_POW, x, y, m, r)
    end function long_power_mod

    pure type(mp_integer) function refusal(cause) result(r)
        character(*), intent(in) :: cause
        r = mp_integer(failure(IBETA_ERROR_DOMAIN, cause))
    end function refusal

    pure type(mp_integer) function long_sum_1(x) result(r)
        type(mp_integer), intent(in) :: x(:)
        integer :: i
        r = 0
        do i = 1, size(x, 1)
            r = r + x(i)
        end do
    end function long_sum_1

    pure type(mp_integer) function long_product_1(x) result(r)
        type(mp_integer), intent(in) :: x(:)
        integer :: i
        r = 1
        do i = 1, size(x, 1)
            r = r*x(i)
        end do
    end function long_product_1

    !> Of the first failed element, if there is one.
    pure function long_maxloc_1(x) result(at)
        type(mp_integer), intent(in) :: x(:)
        integer :: at(1), i
        at = min(1, size(x))
        do i = 1, size(x, 1)
            if (mp_failed(x(at(1)))) return
            if (.not. x(at(1)) >= x(i)) at = [i]
        end do
    end function long_maxloc_1

    pure type(mp_integer) function long_maxval_1(x) result(r)
        type(mp_integer), intent(in) :: x(:)
        integer :: at(1)
        at = maxloc(x)
        if (size(x) == 0) then
            r = refusal("maxval: the array is empty")
        else
            r = +x(at(1))
        end if
    end function long_maxval_1

    !> Of the first failed element, if there is one.
    pure function long_minloc_1(x) result(at)
        type(mp_integer), intent(in) :: x(:)
        integer :: at(1), i
        at = min(1, size(x))
        do i = 1, size(x, 1)
            if (mp_failed(x(at(1)))) return
            if (.not. x(at(1)) <= x(i)) at = [i]
        end do
    end function long_minloc_1

    pure type(mp_integer) function long_minval_1(x) result(r)
        type(mp_integer), intent(in) :: x(:)
        integer :: at(1)
        at = minloc(x)
        if (size(x) == 0) then
            r = refusal("minval: the array is empty")
        else
            r = +x(at(1))
        end if
    end function long_minval_1

    pure type(mp_integer) function long_sum_2(x) result(r)
        type(mp_integer), intent(in) :: x(:, :)
        integer :: i, j
        r = 0
        do j = 1, size(x, 2)
        do i = 1, size(x, 1)
            r = r + x(i, j)
        end do
        end do
    end function long_sum_2

    pure type(mp_integer) function long_product_2(x) result(r)
        type(mp_integer), intent(in) :: x(:, :)
        integer :: i, j
        r = 1
        do j = 1, size(x, 2)
        do i = 1, size(x, 1)
            r = r*x(i, j)
        end do
        end do
    end function long_product_2

    !> Of the first failed element, if there is one.
    pure function long_maxloc_2(x) result(at)
        type(mp_integer), intent(in) :: x(:, :)
        integer :: at(2), i, j
        at = min(1, size(x))
        do j = 1, size(x, 2)
        do i = 1, size(x, 1)
            if (mp_failed(x(at(1), at(2)))) return
            if (.not. x(at(1), at(2)) >= x(i, j)) at = [i, j]
        end do
        end do
    end function long_maxloc_2

    pure type(mp_integer) function long_maxval_2(x) result(r)
        type(mp_integer), intent(in) :: x(:, :)
        integer :: at(2)
        at = maxloc(x)
        if (size(x) == 0) then
            r = refusal("maxval: the array is empty")
        else
            r = +x(at(1), at(2))
        end if
    end function long_maxval_2

    !> Of the first failed element, if there is one.
    pure function long_minloc_2(x) result(at)
        type(mp_integer), intent(in) :: x(:, :)
        integer :: at(2), i, j
        at = min(1, size(x))
        do j = 1, size(x, 2)
        do i = 1, size(x, 1)
            if (mp_failed(x(at(1), at(2)))) return
            if (.not. x(at(1), at(2)) <= x(i, j)) at = [i, j]
        end do
        end do
    end function long_minloc_2

    pure type(mp_integer) function long_minval_2(x) result(r)
        type(mp_integer), intent(in) :: x(:, :)
        integer :: at(2)
        at = minloc(x)
        if (size(x) == 0) then
            r = refusal("minval: the array is empty")
        else
            r = +x(at(1), at(2))
        end if
    end function long_minval_2

    pure type(mp_integer) function long_dot_product_1(x, y) result(r)
        type(mp_integer), intent(in) :: x(:), y(:)
        integer :: i
        r = 0
        if (size(x) /= size(y)) r = refusal("dot_product or matmul: the sizes do not match")
        do i = 1, min(size(x), size(y))
            r = r + x(i)*y(i)
        end do
    end function long_dot_product_1

    pure function long_matmul_22(x, y) result(r)
        type(mp_integer), intent(in) :: x(:, :), y(:, :)
        type(mp_integer) :: r(size(x, 1), size(y, 2))
        integer :: i, j
        do j = 1, size(y, 2)
            do i = 1, size(x, 1)
                r(i, j) = dot_product(x(i, :), y(:, j))
            end do
        end do
    end function long_matmul_22

    pure function long_matmul_21(x, y) result(r)
        type(mp_integer), intent(in) :: x(:, :), y(:)
        type(mp_integer) :: r(size(x, 1))
        integer :: i
        do i = 1, size(r)
            r(i) = dot_product(x(i, :), y)
        end do
    end function long_matmul_21

    pure function long_matmul_12(x, y) result(r)
        type(mp_integer), intent(in) :: x(:), y(:, :)
        type(mp_integer) :: r(size(y, 2))
        integer :: i
        do i = 1, size(r)
            r(i) = dot_product(x, y(:, i))
        end do
    end function long_matmul_12
end module ibeta_integer_operations

!> The complex MP type: how it is made, taken apart, read and written.
module ibeta_complex_type
    use, intrinsic :: iso_c_binding, only: c_double, c_float, c_int, c_int32_t, c_int64_t, c_size_t
    use ibeta_constants
    use ibeta_statuses, only: decimal, get_message, last_status, report, to_c_int, to_c_string
    use ibeta_complex_bindings, only: c_complex_from_str
    use ibeta_mp_io
    use ibeta_mp_type
    implicit none
    private
    public :: mp_complex, assignment(=), real, aimag, conjg, mp_failed, mp_text
    ! For the other modules of this file.
    public :: exact_complex, share_failure

    type :: mp_complex
        type(mp_real) :: re, im
    contains
        procedure, private :: read_complex_formatted
        generic :: read(formatted) => read_complex_formatted
        procedure, private :: read_complex_unformatted
        generic :: read(unformatted) => read_complex_unformatted
        procedure, private :: write_complex_formatted
        generic :: write(formatted) => write_complex_formatted
        procedure, private :: write_complex_unformatted
        generic :: write(unformatted) => write_complex_unformatted
    end type mp_complex

    !> MP parts are kept as they are. All else is rounded to the working precision.
    interface mp_complex
        module procedure from_int32, from_int64, from_float, from_double, from_cfloat, from_cdouble, from_text,&
            & from_mp, from_complex
    end interface mp_complex

    !> With as many digits as the value has.
    interface exact_complex
        module procedure exact_int32, exact_int64, exact_float, exact_double, exact_cfloat, exact_cdouble, from_mp
    end interface exact_complex

    interface assignment(=)
        module procedure assign_from_int32, assign_from_int64, assign_from_float, assign_from_double,&
            & assign_from_cfloat, assign_from_cdouble, assign_from_text, assign_from_mp
        module procedure assign_to_cfloat, assign_to_cdouble, assign_to_text
    end interface assignment(=)

    interface real
        module procedure complex_real
    end interface real

    interface aimag
        module procedure complex_aimag
    end interface aimag

    interface conjg
        module procedure complex_conjg
    end interface conjg

    interface mp_failed
        module procedure complex_mp_failed
    end interface mp_failed

    interface mp_text
        module procedure complex_mp_text
    end interface mp_text

contains

    elemental type(mp_complex) function from_mp(re, im) result(r)
        type(mp_real), intent(in) :: re
        type(mp_real), intent(in), optional :: im
        r%re = re
        if (present(im)) then
            r%im = im
        else
            r%im = mp_exact(0_c_int32_t)
        end if
    end function from_mp

    elemental type(mp_complex) function from_int32(re, im) result(r)
        integer(c_int32_t), intent(in) :: re
        integer(c_int32_t), intent(in), optional :: im
        r%im = 0
        r%re = re
        if (present(im)) r%im = im
    end function from_int32

    elemental type(mp_complex) function exact_int32(x) result(r)
        integer(c_int32_t), intent(in) :: x
        r%im = mp_exact(0_c_int32_t)
        r%re = mp_exact(x)
    end function exact_int32

    elemental type(mp_complex) function from_int64(re, im) result(r)
        integer(c_int64_t), intent(in) :: re
        integer(c_int64_t), intent(in), optional :: im
        r%im = 0
        r%re = re
        if (present(im)) r%im = im
    end function from_int64

    elemental type(mp_complex) function exact_int64(x) result(r)
        integer(c_int64_t), intent(in) :: x
        r%im = mp_exact(0_c_int32_t)
        r%re = mp_exact(x)
    end function exact_int64

    elemental type(mp_complex) function from_float(re, im) result(r)
        real(c_float), intent(in) :: re
        real(c_float), intent(in), optional :: im
        r%im = 0
        r%re = re
        if (present(im)) r%im = im
    end function from_float

    elemental type(mp_complex) function exact_float(x) result(r)
        real(c_float), intent(in) :: x
        r%im = mp_exact(0_c_int32_t)
        r%re = mp_exact(x)
    end function exact_float

    elemental type(mp_complex) function from_double(re, im) result(r)
        real(c_double), intent(in) :: re
        real(c_double), intent(in), optional :: im
        r%im = 0
        r%re = re
        if (present(im)) r%im = im
    end function from_double

    elemental type(mp_complex) function exact_double(x) result(r)
        real(c_double), intent(in) :: x
        r%im = mp_exact(0_c_int32_t)
        r%re = mp_exact(x)
    end function exact_double

    elemental type(mp_complex) function from_cfloat(z, flags) result(r)
        complex(c_float), intent(in) :: z
        integer, intent(in), optional :: flags
        r%re = mp_real(z%re, flags)
        r%im = mp_real(z%im, flags)
        call share_failure(r)
    end function from_cfloat

    elemental type(mp_complex) function from_cdouble(z, flags) result(r)
        complex(c_double), intent(in) :: z
        integer, intent(in), optional :: flags
        r%re = mp_real(z%re, flags)
        r%im = mp_real(z%im, flags)
        call share_failure(r)
    end function from_cdouble

    elemental type(mp_complex) function from_complex(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        r%re = mp_real(z%re, flags)
        r%im = mp_real(z%im, flags)
        call share_failure(r)
    end function from_complex

    elemental type(mp_complex) function exact_cfloat(z) result(r)
        complex(c_float), intent(in) :: z
        r%re = mp_exact(z%re)
        r%im = mp_exact(z%im)
    end function exact_cfloat

    elemental subroutine assign_to_cfloat(c, z)
        complex(c_float), intent(out) :: c
        type(mp_complex), intent(in) :: z
        real(kind(c)) :: re, im
        re = z%re
        im = z%im
        c = cmplx(re, im, kind(c))
    end subroutine assign_to_cfloat

    elemental type(mp_complex) function exact_cdouble(z) result(r)
        complex(c_double), intent(in) :: z
        r%re = mp_exact(z%re)
        r%im = mp_exact(z%im)
    end function exact_cdouble

    elemental subroutine assign_to_cdouble(c, z)
        complex(c_double), intent(out) :: c
        type(mp_complex), intent(in) :: z
        real(kind(c)) :: re, im
        re = z%re
        im = z%im
        c = cmplx(re, im, kind(c))
    end subroutine assign_to_cdouble

    elemental type(mp_complex) function from_text(text, flags) result(r)
        character(*), intent(in) :: text
        integer, intent(in), optional :: flags
        integer(c_int32_t), allocatable :: re(:), im(:)
        allocate (re(working_size()), im(working_size()))
        call c_complex_from_str(to_c_string(text), to_c_int(flags), re, im, size(re, kind=c_int))
        call move_words(re, r%re)
        call move_words(im, r%im)
    end function from_text

    elemental subroutine assign_from_int32(r, x)
        type(mp_complex), intent(inout) :: r
        integer(c_int32_t), intent(in) :: x
        r%im = 0
        r%re = x
    end subroutine assign_from_int32

    elemental subroutine assign_from_int64(r, x)
        type(mp_complex), intent(inout) :: r
        integer(c_int64_t), intent(in) :: x
        r%im = 0
        r%re = x
    end subroutine assign_from_int64

    elemental subroutine assign_from_float(r, x)
        type(mp_complex), intent(inout) :: r
        real(c_float), intent(in) :: x
        r%im = 0
        r%re = x
    end subroutine assign_from_float

    elemental subroutine assign_from_double(r, x)
        type(mp_complex), intent(inout) :: r
        real(c_double), intent(in) :: x
        r%im = 0
        r%re = x
    end subroutine assign_from_double

    elemental subroutine assign_from_cfloat(r, x)
        type(mp_complex), intent(inout) :: r
        complex(c_float), intent(in) :: x
        r = from_cfloat(x)
    end subroutine assign_from_cfloat

    elemental subroutine assign_from_cdouble(r, x)
        type(mp_complex), intent(inout) :: r
        complex(c_double), intent(in) :: x
        r = from_cdouble(x)
    end subroutine assign_from_cdouble

    elemental subroutine assign_from_text(r, x)
        type(mp_complex), intent(inout) :: r
        character(*), intent(in) :: x
        r = from_text(x)
    end subroutine assign_from_text

    elemental subroutine assign_from_mp(r, x)
        type(mp_complex), intent(inout) :: r
        type(mp_real), intent(in) :: x
        r = from_mp(x)
    end subroutine assign_from_mp

    elemental type(mp_real) function complex_real(z) result(r)
        type(mp_complex), intent(in) :: z
        r = z%re
    end function complex_real

    elemental type(mp_real) function complex_aimag(z) result(r)
        type(mp_complex), intent(in) :: z
        r = z%im
    end function complex_aimag

    elemental type(mp_complex) function complex_conjg(z) result(r)
        type(mp_complex), intent(in) :: z
        r%re = identity(z%re)
        r%im = negation(z%im)
    end function complex_conjg

    !> Whether either part has failed.
    elemental logical function complex_mp_failed(z)
        type(mp_complex), intent(in) :: z
        complex_mp_failed = mp_failed(z%re) .or. mp_failed(z%im)
    end function complex_mp_failed

    !> Makes both parts fail if one has.
    pure subroutine share_failure(r)
        type(mp_complex), intent(inout) :: r
        if (mp_failed(r%re)) then
            call copy_failure(r%re, r%im)
        else if (mp_failed(r%im)) then
            call copy_failure(r%im, r%re)
        end if
    end subroutine share_failure

    pure subroutine format_parts(z, digits, text, flags)
        type(mp_complex), intent(in) :: z
        integer, intent(in) :: digits
        character(:), allocatable, intent(out) :: text
        integer, intent(in), optional :: flags
        character(:), allocatable :: re, im
        call format_digits(z%re, digits, re, flags)
        call format_digits(z%im, digits, im, flags)
        if (mp_failed(z%re)) call copy_failure(z%re)
        text = "("//re//","//im//")"
        if (re == "" .or. im == "") text = ""
    end subroutine format_parts

    !> z in the form (1.234e+05,-6.789e-01), to the working precision unless digits is given.
    pure function complex_mp_text(z, digits, flags) result(text)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: digits, flags
        character(:), allocatable :: text
        if (present(digits)) then
            call format_parts(z, digits, text, flags)
        else
            call format_parts(z, mp_digits(), text, flags)
        end if
    end function complex_mp_text

    !> Rounds to as many of the working digits as fit. If not one does, fills the text with stars.
    elemental subroutine assign_to_text(text, z)
        character(*), intent(out) :: text
        type(mp_complex), intent(in) :: z
        character(:), allocatable :: numeral
        integer :: digits
        do digits = max(1, min(mp_digits(), len(text)/2)), 1, -1
            call format_parts(z, digits, numeral)
            text = numeral
            if (len(numeral) <= len(text)) return
        end do
        text = repeat("*", len(text))
        if (.not. mp_failed(z)) call report(IBETA_ERROR_BUFFER, "mp_complex: "//numeral//" does not fit in " &
                                            //trim(decimal(len(text, c_size_t)))//" characters")
    end subroutine assign_to_text

    !> The width is that of the whole, and the places are each part's.
    subroutine write_complex_formatted(z, unit, iotype, v_list, iostat, iomsg)
        class(mp_complex), intent(in) :: z
        integer, intent(in) :: unit, v_list(:)
        character(*), intent(in) :: iotype
        integer, intent(out) :: iostat
        character(*), intent(inout) :: iomsg
        integer :: status
        character(:), allocatable :: re, im
        integer :: width, places
        width = format_number(v_list, 1, 0)
        if (width > 0) width = max(1, (width - 3)/2)
        places = format_number(v_list, 2, -1)
        call edit(z%re, iotype, width, places, re, status, iomsg)
        if (status == 0) call edit(z%im, iotype, width, places, im, status, iomsg)
        if (status == 0) call write_field(unit, iotype, v_list, "("//re//","//im//")", status, iomsg)
        call set_iostat(iostat, status)
    end subroutine write_complex_formatted

    !> A null item leaves z as it is, and a blank field is 0.
    subroutine read_complex_formatted(z, unit, iotype, v_list, iostat, iomsg)
        class(mp_complex), intent(inout) :: z
        integer, intent(in) :: unit, v_list(:)
        character(*), intent(in) :: iotype
        integer, intent(out) :: iostat
        character(*), intent(inout) :: iomsg
        integer :: status
        character(:), allocatable :: text
        type(mp_complex) :: value
        call read_field(unit, iotype, v_list, text, status, iomsg)
        if (status == 0 .and. len(text) > 0) then
            if (text == "" .and. index(iotype, "DT") == 1) text = "0"
            value = from_text(text)
            if (mp_failed(value)) then
                status = last_status()
                call get_message(text)
                iomsg = text
            else
                z%re = value%re
                z%im = value%im
            end if
        end if
        call set_iostat(iostat, status)
    end subroutine read_complex_formatted

    subroutine write_complex_unformatted(z, unit, iostat, iomsg)
        class(mp_complex), intent(in) :: z
        integer, intent(in) :: unit
        integer, intent(out) :: iostat
        character(*), intent(inout) :: iomsg
        integer :: status
        write (unit_number(unit), iostat=status, iomsg=iomsg) z%re, z%im
        call set_iostat(iostat, status)
    end subroutine write_complex_unformatted

    subroutine read_complex_unformatted(z, unit, iostat, iomsg)
        class(mp_complex), intent(inout) :: z
        integer, intent(in) :: unit
        integer, intent(out) :: iostat
        character(*), intent(inout) :: iomsg
        integer :: status
        type(mp_real) :: re, im
        read (unit_number(unit), iostat=status, iomsg=iomsg) re, im
        if (status == 0) then
            z%re = re
            z%im = im
        end if
        call set_iostat(iostat, status)
    end subroutine read_complex_unformatted
end module ibeta_complex_type

!> Complex arithmetic. An operand of another type counts with its exact value.
module ibeta_complex_operators
    use, intrinsic :: iso_c_binding, only: c_double, c_float, c_int, c_int32_t, c_int64_t
    use ibeta_complex_bindings, only: complex_of_2
    use ibeta_mp_type, only: mp_real, apply_complex_2, compare, identity, negation
    use ibeta_mp_operators, only: operator(+), operator(-), operator(*), operator(/)
    use ibeta_complex_type, only: mp_complex, exact_complex, share_failure
    implicit none
    private
    ! For the operators on arrays.
    public :: complex_negation, add, sub, mul, div, pow

    public :: operator(+)
    interface operator(+)
        module procedure add, complex_identity
        module procedure add_complex_mp, add_complex_int32, add_complex_int64, add_complex_float, add_complex_double,&
            & add_complex_cfloat, add_complex_cdouble, add_mp_cfloat, add_mp_cdouble, add_mp_complex,&
            & add_int32_complex, add_int64_complex, add_float_complex, add_double_complex, add_cfloat_complex,&
            & add_cdouble_complex, add_cfloat_mp, add_cdouble_mp
    end interface operator(+)

    public :: operator(-)
    interface operator(-)
        module procedure sub, complex_negation
        module procedure sub_complex_mp, sub_complex_int32, sub_complex_int64, sub_complex_float, sub_complex_double,&
            & sub_complex_cfloat, sub_complex_cdouble, sub_mp_cfloat, sub_mp_cdouble, sub_mp_complex,&
            & sub_int32_complex, sub_int64_complex, sub_float_complex, sub_double_complex, sub_cfloat_complex,&
            & sub_cdouble_complex, sub_cfloat_mp, sub_cdouble_mp
    end interface operator(-)

    public :: operator(*)
    interface operator(*)
        module procedure mul
        module procedure mul_complex_mp, mul_complex_int32, mul_complex_int64, mul_complex_float, mul_complex_double,&
            & mul_complex_cfloat, mul_complex_cdouble, mul_mp_cfloat, mul_mp_cdouble, mul_mp_complex,&
            & mul_int32_complex, mul_int64_complex, mul_float_complex, mul_double_complex, mul_cfloat_complex,&
            & mul_cdouble_complex, mul_cfloat_mp, mul_cdouble_mp
    end interface operator(*)

    public :: operator(/)
    interface operator(/)
        module procedure div
        module procedure div_complex_mp, div_complex_int32, div_complex_int64, div_complex_float, div_complex_double,&
            & div_complex_cfloat, div_complex_cdouble, div_mp_cfloat, div_mp_cdouble, div_mp_complex,&
            & div_int32_complex, div_int64_complex, div_float_complex, div_double_complex, div_cfloat_complex,&
            & div_cdouble_complex, div_cfloat_mp, div_cdouble_mp
    end interface operator(/)

    public :: operator(**)
    interface operator(**)
        module procedure pow
        module procedure pow_complex_mp, pow_complex_int32, pow_complex_int64, pow_complex_float, pow_complex_double,&
            & pow_complex_cfloat, pow_complex_cdouble, pow_mp_cfloat, pow_mp_cdouble, pow_mp_complex,&
            & pow_int32_complex, pow_int64_complex, pow_float_complex, pow_double_complex, pow_cfloat_complex,&
            & pow_cdouble_complex, pow_cfloat_mp, pow_cdouble_mp
    end interface operator(**)

    public :: operator(==)
    interface operator(==)
        module procedure eq
        module procedure eq_complex_mp, eq_complex_int32, eq_complex_int64, eq_complex_float, eq_complex_double,&
            & eq_complex_cfloat, eq_complex_cdouble, eq_mp_cfloat, eq_mp_cdouble, eq_mp_complex, eq_int32_complex,&
            & eq_int64_complex, eq_float_complex, eq_double_complex, eq_cfloat_complex, eq_cdouble_complex,&
            & eq_cfloat_mp, eq_cdouble_mp
    end interface operator(==)

    public :: operator(/=)
    interface operator(/=)
        module procedure ne
        module procedure ne_complex_mp, ne_complex_int32, ne_complex_int64, ne_complex_float, ne_complex_double,&
            & ne_complex_cfloat, ne_complex_cdouble, ne_mp_cfloat, ne_mp_cdouble, ne_mp_complex, ne_int32_complex,&
            & ne_int64_complex, ne_float_complex, ne_double_complex, ne_cfloat_complex, ne_cdouble_complex,&
            & ne_cfloat_mp, ne_cdouble_mp
    end interface operator(/=)

    procedure(complex_of_2), bind(c, name="ibeta_mp_complex_add") :: c_complex_add
    procedure(complex_of_2), bind(c, name="ibeta_mp_complex_sub") :: c_complex_sub
    procedure(complex_of_2), bind(c, name="ibeta_mp_complex_mul") :: c_complex_mul
    procedure(complex_of_2), bind(c, name="ibeta_mp_complex_div") :: c_complex_div
    procedure(complex_of_2), bind(c, name="ibeta_mp_complex_pow") :: c_complex_pow

contains

    elemental type(mp_complex) function complex_identity(z) result(r)
        type(mp_complex), intent(in) :: z
        r%re = identity(z%re)
        r%im = identity(z%im)
    end function complex_identity

    elemental type(mp_complex) function complex_negation(z) result(r)
        type(mp_complex), intent(in) :: z
        r%re = negation(z%re)
        r%im = negation(z%im)
    end function complex_negation

    elemental type(mp_complex) function add(z, w) result(r)
        type(mp_complex), intent(in) :: z, w
        call apply_complex_2(c_complex_add, z%re, z%im, w%re, w%im, r%re, r%im)
    end function add

    elemental type(mp_complex) function sub(z, w) result(r)
        type(mp_complex), intent(in) :: z, w
        call apply_complex_2(c_complex_sub, z%re, z%im, w%re, w%im, r%re, r%im)
    end function sub

    elemental type(mp_complex) function mul(z, w) result(r)
        type(mp_complex), intent(in) :: z, w
        call apply_complex_2(c_complex_mul, z%re, z%im, w%re, w%im, r%re, r%im)
    end function mul

    elemental type(mp_complex) function div(z, w) result(r)
        type(mp_complex), intent(in) :: z, w
        call apply_complex_2(c_complex_div, z%re, z%im, w%re, w%im, r%re, r%im)
    end function div

    elemental type(mp_complex) function pow(z, w) result(r)
        type(mp_complex), intent(in) :: z, w
        call apply_complex_2(c_complex_pow, z%re, z%im, w%re, w%im, r%re, r%im)
    end function pow

    elemental logical function eq(z, w)
        type(mp_complex), intent(in) :: z, w
        integer(c_int) :: order
        call compare(z%re, w%re, order)
        if (order == 0) call compare(z%im, w%im, order)
        eq = order == 0
    end function eq

    elemental logical function ne(z, w)
        type(mp_complex), intent(in) :: z, w
        ne = .not. eq(z, w)
    end function ne

    elemental type(mp_complex) function add_complex_mp(z, w) result(r)
        type(mp_complex), intent(in) :: z
        type(mp_real), intent(in) :: w
        r%re = z%re + w
        r%im = mp_real(z%im)
        call share_failure(r)
    end function add_complex_mp

    elemental type(mp_complex) function sub_complex_mp(z, w) result(r)
        type(mp_complex), intent(in) :: z
        type(mp_real), intent(in) :: w
        r%re = z%re - w
        r%im = mp_real(z%im)
        call share_failure(r)
    end function sub_complex_mp

    elemental type(mp_complex) function mul_complex_mp(z, w) result(r)
        type(mp_complex), intent(in) :: z
        type(mp_real), intent(in) :: w
        r%re = z%re*w
        r%im = z%im*w
        call share_failure(r)
    end function mul_complex_mp

    elemental type(mp_complex) function div_complex_mp(z, w) result(r)
        type(mp_complex), intent(in) :: z
        type(mp_real), intent(in) :: w
        r%re = z%re/w
        r%im = z%im/w
        call share_failure(r)
    end function div_complex_mp

    elemental type(mp_complex) function pow_complex_mp(z, w) result(r)
        type(mp_complex), intent(in) :: z
        type(mp_real), intent(in) :: w
        r = pow(z, exact_complex(w))
    end function pow_complex_mp

    elemental logical function eq_complex_mp(z, w) result(r)
        type(mp_complex), intent(in) :: z
        type(mp_real), intent(in) :: w
        r = eq(z, exact_complex(w))
    end function eq_complex_mp

    elemental logical function ne_complex_mp(z, w) result(r)
        type(mp_complex), intent(in) :: z
        type(mp_real), intent(in) :: w
        r = ne(z, exact_complex(w))
    end function ne_complex_mp

    elemental type(mp_complex) function add_complex_int32(z, w) result(r)
        type(mp_complex), intent(in) :: z
        integer(c_int32_t), intent(in) :: w
        r%re = z%re + w
        r%im = mp_real(z%im)
        call share_failure(r)
    end function add_complex_int32

    elemental type(mp_complex) function sub_complex_int32(z, w) result(r)
        type(mp_complex), intent(in) :: z
        integer(c_int32_t), intent(in) :: w
        r%re = z%re - w
        r%im = mp_real(z%im)
        call share_failure(r)
    end function sub_complex_int32

    elemental type(mp_complex) function mul_complex_int32(z, w) result(r)
        type(mp_complex), intent(in) :: z
        integer(c_int32_t), intent(in) :: w
        r%re = z%re*w
        r%im = z%im*w
        call share_failure(r)
    end function mul_complex_int32

    elemental type(mp_complex) function div_complex_int32(z, w) result(r)
        type(mp_complex), intent(in) :: z
        integer(c_int32_t), intent(in) :: w
        r%re = z%re/w
        r%im = z%im/w
        call share_failure(r)
    end function div_complex_int32

    elemental type(mp_complex) function pow_complex_int32(z, w) result(r)
        type(mp_complex), intent(in) :: z
        integer(c_int32_t), intent(in) :: w
        r = pow(z, exact_complex(w))
    end function pow_complex_int32

    elemental logical function eq_complex_int32(z, w) result(r)
        type(mp_complex), intent(in) :: z
        integer(c_int32_t), intent(in) :: w
        r = eq(z, exact_complex(w))
    end function eq_complex_int32

    elemental logical function ne_complex_int32(z, w) result(r)
        type(mp_complex), intent(in) :: z
        integer(c_int32_t), intent(in) :: w
        r = ne(z, exact_complex(w))
    end function ne_complex_int32

    elemental type(mp_complex) function add_complex_int64(z, w) result(r)
        type(mp_complex), intent(in) :: z
        integer(c_int64_t), intent(in) :: w
        r%re = z%re + w
        r%im = mp_real(z%im)
        call share_failure(r)
    end function add_complex_int64

    elemental type(mp_complex) function sub_complex_int64(z, w) result(r)
        type(mp_complex), intent(in) :: z
        integer(c_int64_t), intent(in) :: w
        r%re = z%re - w
        r%im = mp_real(z%im)
        call share_failure(r)
    end function sub_complex_int64

    elemental type(mp_complex) function mul_complex_int64(z, w) result(r)
        type(mp_complex), intent(in) :: z
        integer(c_int64_t), intent(in) :: w
        r%re = z%re*w
        r%im = z%im*w
        call share_failure(r)
    end function mul_complex_int64

    elemental type(mp_complex) function div_complex_int64(z, w) result(r)
        type(mp_complex), intent(in) :: z
        integer(c_int64_t), intent(in) :: w
        r%re = z%re/w
        r%im = z%im/w
        call share_failure(r)
    end function div_complex_int64

    elemental type(mp_complex) function pow_complex_int64(z, w) result(r)
        type(mp_complex), intent(in) :: z
        integer(c_int64_t), intent(in) :: w
        r = pow(z, exact_complex(w))
    end function pow_complex_int64

    elemental logical function eq_complex_int64(z, w) result(r)
        type(mp_complex), intent(in) :: z
        integer(c_int64_t), intent(in) :: w
        r = eq(z, exact_complex(w))
    end function eq_complex_int64

    elemental logical function ne_complex_int64(z, w) result(r)
        type(mp_complex), intent(in) :: z
        integer(c_int64_t), intent(in) :: w
        r = ne(z, exact_complex(w))
    end function ne_complex_int64

    elemental type(mp_complex) function add_complex_float(z, w) result(r)
        type(mp_complex), intent(in) :: z
        real(c_float), intent(in) :: w
        r%re = z%re + w
        r%im = mp_real(z%im)
        call share_failure(r)
    end function add_complex_float

    elemental type(mp_complex) function sub_complex_float(z, w) result(r)
        type(mp_complex), intent(in) :: z
        real(c_float), intent(in) :: w
        r%re = z%re - w
        r%im = mp_real(z%im)
        call share_failure(r)
    end function sub_complex_float

    elemental type(mp_complex) function mul_complex_float(z, w) result(r)
        type(mp_complex), intent(in) :: z
        real(c_float), intent(in) :: w
        r%re = z%re*w
        r%im = z%im*w
        call share_failure(r)
    end function mul_complex_float

    elemental type(mp_complex) function div_complex_float(z, w) result(r)
        type(mp_complex), intent(in) :: z
        real(c_float), intent(in) :: w
        r%re = z%re/w
        r%im = z%im/w
        call share_failure(r)
    end function div_complex_float

    elemental type(mp_complex) function pow_complex_float(z, w) result(r)
        type(mp_complex), intent(in) :: z
        real(c_float), intent(in) :: w
        r = pow(z, exact_complex(w))
    end function pow_complex_float

    elemental logical function eq_complex_float(z, w) result(r)
        type(mp_complex), intent(in) :: z
        real(c_float), intent(in) :: w
        r = eq(z, exact_complex(w))
    end function eq_complex_float

    elemental logical function ne_complex_float(z, w) result(r)
        type(mp_complex), intent(in) :: z
        real(c_float), intent(in) :: w
        r = ne(z, exact_complex(w))
    end function ne_complex_float

    elemental type(mp_complex) function add_complex_double(z, w) result(r)
        type(mp_complex), intent(in) :: z
        real(c_double), intent(in) :: w
        r%re = z%re + w
        r%im = mp_real(z%im)
        call share_failure(r)
    end function add_complex_double

    elemental type(mp_complex) function sub_complex_double(z, w) result(r)
        type(mp_complex), intent(in) :: z
        real(c_double), intent(in) :: w
        r%re = z%re - w
        r%im = mp_real(z%im)
        call share_failure(r)
    end function sub_complex_double

    elemental type(mp_complex) function mul_complex_double(z, w) result(r)
        type(mp_complex), intent(in) :: z
        real(c_double), intent(in) :: w
        r%re = z%re*w
        r%im = z%im*w
        call share_failure(r)
    end function mul_complex_double

    elemental type(mp_complex) function div_complex_double(z, w) result(r)
        type(mp_complex), intent(in) :: z
        real(c_double), intent(in) :: w
        r%re = z%re/w
        r%im = z%im/w
        call share_failure(r)
    end function div_complex_double

    elemental type(mp_complex) function pow_complex_double(z, w) result(r)
        type(mp_complex), intent(in) :: z
        real(c_double), intent(in) :: w
        r = pow(z, exact_complex(w))
    end function pow_complex_double

    elemental logical function eq_complex_double(z, w) result(r)
        type(mp_complex), intent(in) :: z
        real(c_double), intent(in) :: w
        r = eq(z, exact_complex(w))
    end function eq_complex_double

    elemental logical function ne_complex_double(z, w) result(r)
        type(mp_complex), intent(in) :: z
        real(c_double), intent(in) :: w
        r = ne(z, exact_complex(w))
    end function ne_complex_double

    elemental type(mp_complex) function add_complex_cfloat(z, w) result(r)
        type(mp_complex), intent(in) :: z
        complex(c_float), intent(in) :: w
        r = add(z, exact_complex(w))
    end function add_complex_cfloat

    elemental type(mp_complex) function sub_complex_cfloat(z, w) result(r)
        type(mp_complex), intent(in) :: z
        complex(c_float), intent(in) :: w
        r = sub(z, exact_complex(w))
    end function sub_complex_cfloat

    elemental type(mp_complex) function mul_complex_cfloat(z, w) result(r)
        type(mp_complex), intent(in) :: z
        complex(c_float), intent(in) :: w
        r = mul(z, exact_complex(w))
    end function mul_complex_cfloat

    elemental type(mp_complex) function div_complex_cfloat(z, w) result(r)
        type(mp_complex), intent(in) :: z
        complex(c_float), intent(in) :: w
        r = div(z, exact_complex(w))
    end function div_complex_cfloat

    elemental type(mp_complex) function pow_complex_cfloat(z, w) result(r)
        type(mp_complex), intent(in) :: z
        complex(c_float), intent(in) :: w
        r = pow(z, exact_complex(w))
    end function pow_complex_cfloat

    elemental logical function eq_complex_cfloat(z, w) result(r)
        type(mp_complex), intent(in) :: z
        complex(c_float), intent(in) :: w
        r = eq(z, exact_complex(w))
    end function eq_complex_cfloat

    elemental logical function ne_complex_cfloat(z, w) result(r)
        type(mp_complex), intent(in) :: z
        complex(c_float), intent(in) :: w
        r = ne(z, exact_complex(w))
    end function ne_complex_cfloat

    elemental type(mp_complex) function add_complex_cdouble(z, w) result(r)
        type(mp_complex), intent(in) :: z
        complex(c_double), intent(in) :: w
        r = add(z, exact_complex(w))
    end function add_complex_cdouble

    elemental type(mp_complex) function sub_complex_cdouble(z, w) result(r)
        type(mp_complex), intent(in) :: z
        complex(c_double), intent(in) :: w
        r = sub(z, exact_complex(w))
    end function sub_complex_cdouble

    elemental type(mp_complex) function mul_complex_cdouble(z, w) result(r)
        type(mp_complex), intent(in) :: z
        complex(c_double), intent(in) :: w
        r = mul(z, exact_complex(w))
    end function mul_complex_cdouble

    elemental type(mp_complex) function div_complex_cdouble(z, w) result(r)
        type(mp_complex), intent(in) :: z
        complex(c_double), intent(in) :: w
        r = div(z, exact_complex(w))
    end function div_complex_cdouble

    elemental type(mp_complex) function pow_complex_cdouble(z, w) result(r)
        type(mp_complex), intent(in) :: z
        complex(c_double), intent(in) :: w
        r = pow(z, exact_complex(w))
    end function pow_complex_cdouble

    elemental logical function eq_complex_cdouble(z, w) result(r)
        type(mp_complex), intent(in) :: z
        complex(c_double), intent(in) :: w
        r = eq(z, exact_complex(w))
    end function eq_complex_cdouble

    elemental logical function ne_complex_cdouble(z, w) result(r)
        type(mp_complex), intent(in) :: z
        complex(c_double), intent(in) :: w
        r = ne(z, exact_complex(w))
    end function ne_complex_cdouble

    elemental type(mp_complex) function add_mp_cfloat(z, w) result(r)
        type(mp_real), intent(in) :: z
        complex(c_float), intent(in) :: w
        r = add(exact_complex(z), exact_complex(w))
    end function add_mp_cfloat

    elemental type(mp_complex) function sub_mp_cfloat(z, w) result(r)
        type(mp_real), intent(in) :: z
        complex(c_float), intent(in) :: w
        r = sub(exact_complex(z), exact_complex(w))
    end function sub_mp_cfloat

    elemental type(mp_complex) function mul_mp_cfloat(z, w) result(r)
        type(mp_real), intent(in) :: z
        complex(c_float), intent(in) :: w
        r = mul(exact_complex(z), exact_complex(w))
    end function mul_mp_cfloat

    elemental type(mp_complex) function div_mp_cfloat(z, w) result(r)
        type(mp_real), intent(in) :: z
        complex(c_float), intent(in) :: w
        r = div(exact_complex(z), exact_complex(w))
    end function div_mp_cfloat

    elemental type(mp_complex) function pow_mp_cfloat(z, w) result(r)
        type(mp_real), intent(in) :: z
        complex(c_float), intent(in) :: w
        r = pow(exact_complex(z), exact_complex(w))
    end function pow_mp_cfloat

    elemental logical function eq_mp_cfloat(z, w) result(r)
        type(mp_real), intent(in) :: z
        complex(c_float), intent(in) :: w
        r = eq(exact_complex(z), exact_complex(w))
    end function eq_mp_cfloat

    elemental logical function ne_mp_cfloat(z, w) result(r)
        type(mp_real), intent(in) :: z
        complex(c_float), intent(in) :: w
        r = ne(exact_complex(z), exact_complex(w))
    end function ne_mp_cfloat

    elemental type(mp_complex) function add_mp_cdouble(z, w) result(r)
        type(mp_real), intent(in) :: z
        complex(c_double), intent(in) :: w
        r = add(exact_complex(z), exact_complex(w))
    end function add_mp_cdouble

    elemental type(mp_complex) function sub_mp_cdouble(z, w) result(r)
        type(mp_real), intent(in) :: z
        complex(c_double), intent(in) :: w
        r = sub(exact_complex(z), exact_complex(w))
    end function sub_mp_cdouble

    elemental type(mp_complex) function mul_mp_cdouble(z, w) result(r)
        type(mp_real), intent(in) :: z
        complex(c_double), intent(in) :: w
        r = mul(exact_complex(z), exact_complex(w))
    end function mul_mp_cdouble

    elemental type(mp_complex) function div_mp_cdouble(z, w) result(r)
        type(mp_real), intent(in) :: z
        complex(c_double), intent(in) :: w
        r = div(exact_complex(z), exact_complex(w))
    end function div_mp_cdouble

    elemental type(mp_complex) function pow_mp_cdouble(z, w) result(r)
        type(mp_real), intent(in) :: z
        complex(c_double), intent(in) :: w
        r = pow(exact_complex(z), exact_complex(w))
    end function pow_mp_cdouble

    elemental logical function eq_mp_cdouble(z, w) result(r)
        type(mp_real), intent(in) :: z
        complex(c_double), intent(in) :: w
        r = eq(exact_complex(z), exact_complex(w))
    end function eq_mp_cdouble

    elemental logical function ne_mp_cdouble(z, w) result(r)
        type(mp_real), intent(in) :: z
        complex(c_double), intent(in) :: w
        r = ne(exact_complex(z), exact_complex(w))
    end function ne_mp_cdouble

    elemental type(mp_complex) function add_mp_complex(z, w) result(r)
        type(mp_real), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r%re = z + w%re
        r%im = mp_real(w%im)
        call share_failure(r)
    end function add_mp_complex

    elemental type(mp_complex) function sub_mp_complex(z, w) result(r)
        type(mp_real), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r%re = z - w%re
        r%im = 0 - w%im
        call share_failure(r)
    end function sub_mp_complex

    elemental type(mp_complex) function mul_mp_complex(z, w) result(r)
        type(mp_real), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r%re = z*w%re
        r%im = z*w%im
        call share_failure(r)
    end function mul_mp_complex

    elemental type(mp_complex) function div_mp_complex(z, w) result(r)
        type(mp_real), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = div(exact_complex(z), w)
    end function div_mp_complex

    elemental type(mp_complex) function pow_mp_complex(z, w) result(r)
        type(mp_real), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = pow(exact_complex(z), w)
    end function pow_mp_complex

    elemental logical function eq_mp_complex(z, w) result(r)
        type(mp_real), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = eq(exact_complex(z), w)
    end function eq_mp_complex

    elemental logical function ne_mp_complex(z, w) result(r)
        type(mp_real), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = ne(exact_complex(z), w)
    end function ne_mp_complex

    elemental type(mp_complex) function add_int32_complex(z, w) result(r)
        integer(c_int32_t), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r%re = z + w%re
        r%im = mp_real(w%im)
        call share_failure(r)
    end function add_int32_complex

    elemental type(mp_complex) function sub_int32_complex(z, w) result(r)
        integer(c_int32_t), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r%re = z - w%re
        r%im = 0 - w%im
        call share_failure(r)
    end function sub_int32_complex

    elemental type(mp_complex) function mul_int32_complex(z, w) result(r)
        integer(c_int32_t), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r%re = z*w%re
        r%im = z*w%im
        call share_failure(r)
    end function mul_int32_complex

    elemental type(mp_complex) function div_int32_complex(z, w) result(r)
        integer(c_int32_t), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = div(exact_complex(z), w)
    end function div_int32_complex

    elemental type(mp_complex) function pow_int32_complex(z, w) result(r)
        integer(c_int32_t), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = pow(exact_complex(z), w)
    end function pow_int32_complex

    elemental logical function eq_int32_complex(z, w) result(r)
        integer(c_int32_t), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = eq(exact_complex(z), w)
    end function eq_int32_complex

    elemental logical function ne_int32_complex(z, w) result(r)
        integer(c_int32_t), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = ne(exact_complex(z), w)
    end function ne_int32_complex

    elemental type(mp_complex) function add_int64_complex(z, w) result(r)
        integer(c_int64_t), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r%re = z + w%re
        r%im = mp_real(w%im)
        call share_failure(r)
    end function add_int64_complex

    elemental type(mp_complex) function sub_int64_complex(z, w) result(r)
        integer(c_int64_t), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r%re = z - w%re
        r%im = 0 - w%im
        call share_failure(r)
    end function sub_int64_complex

    elemental type(mp_complex) function mul_int64_complex(z, w) result(r)
        integer(c_int64_t), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r%re = z*w%re
        r%im = z*w%im
        call share_failure(r)
    end function mul_int64_complex

    elemental type(mp_complex) function div_int64_complex(z, w) result(r)
        integer(c_int64_t), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = div(exact_complex(z), w)
    end function div_int64_complex

    elemental type(mp_complex) function pow_int64_complex(z, w) result(r)
        integer(c_int64_t), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = pow(exact_complex(z), w)
    end function pow_int64_complex

    elemental logical function eq_int64_complex(z, w) result(r)
        integer(c_int64_t), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = eq(exact_complex(z), w)
    end function eq_int64_complex

    elemental logical function ne_int64_complex(z, w) result(r)
        integer(c_int64_t), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = ne(exact_complex(z), w)
    end function ne_int64_complex

    elemental type(mp_complex) function add_float_complex(z, w) result(r)
        real(c_float), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r%re = z + w%re
        r%im = mp_real(w%im)
        call share_failure(r)
    end function add_float_complex

    elemental type(mp_complex) function sub_float_complex(z, w) result(r)
        real(c_float), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r%re = z - w%re
        r%im = 0 - w%im
        call share_failure(r)
    end function sub_float_complex

    elemental type(mp_complex) function mul_float_complex(z, w) result(r)
        real(c_float), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r%re = z*w%re
        r%im = z*w%im
        call share_failure(r)
    end function mul_float_complex

    elemental type(mp_complex) function div_float_complex(z, w) result(r)
        real(c_float), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = div(exact_complex(z), w)
    end function div_float_complex

    elemental type(mp_complex) function pow_float_complex(z, w) result(r)
        real(c_float), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = pow(exact_complex(z), w)
    end function pow_float_complex

    elemental logical function eq_float_complex(z, w) result(r)
        real(c_float), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = eq(exact_complex(z), w)
    end function eq_float_complex

    elemental logical function ne_float_complex(z, w) result(r)
        real(c_float), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = ne(exact_complex(z), w)
    end function ne_float_complex

    elemental type(mp_complex) function add_double_complex(z, w) result(r)
        real(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r%re = z + w%re
        r%im = mp_real(w%im)
        call share_failure(r)
    end function add_double_complex

    elemental type(mp_complex) function sub_double_complex(z, w) result(r)
        real(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r%re = z - w%re
        r%im = 0 - w%im
        call share_failure(r)
    end function sub_double_complex

    elemental type(mp_complex) function mul_double_complex(z, w) result(r)
        real(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r%re = z*w%re
        r%im = z*w%im
        call share_failure(r)
    end function mul_double_complex

    elemental type(mp_complex) function div_double_complex(z, w) result(r)
        real(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = div(exact_complex(z), w)
    end function div_double_complex

    elemental type(mp_complex) function pow_double_complex(z, w) result(r)
        real(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = pow(exact_complex(z), w)
    end function pow_double_complex

    elemental logical function eq_double_complex(z, w) result(r)
        real(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = eq(exact_complex(z), w)
    end function eq_double_complex

    elemental logical function ne_double_complex(z, w) result(r)
        real(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = ne(exact_complex(z), w)
    end function ne_double_complex

    elemental type(mp_complex) function add_cfloat_complex(z, w) result(r)
        complex(c_float), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = add(exact_complex(z), w)
    end function add_cfloat_complex

    elemental type(mp_complex) function sub_cfloat_complex(z, w) result(r)
        complex(c_float), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = sub(exact_complex(z), w)
    end function sub_cfloat_complex

    elemental type(mp_complex) function mul_cfloat_complex(z, w) result(r)
        complex(c_float), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = mul(exact_complex(z), w)
    end function mul_cfloat_complex

    elemental type(mp_complex) function div_cfloat_complex(z, w) result(r)
        complex(c_float), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = div(exact_complex(z), w)
    end function div_cfloat_complex

    elemental type(mp_complex) function pow_cfloat_complex(z, w) result(r)
        complex(c_float), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = pow(exact_complex(z), w)
    end function pow_cfloat_complex

    elemental logical function eq_cfloat_complex(z, w) result(r)
        complex(c_float), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = eq(exact_complex(z), w)
    end function eq_cfloat_complex

    elemental logical function ne_cfloat_complex(z, w) result(r)
        complex(c_float), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = ne(exact_complex(z), w)
    end function ne_cfloat_complex

    elemental type(mp_complex) function add_cdouble_complex(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = add(exact_complex(z), w)
    end function add_cdouble_complex

    elemental type(mp_complex) function sub_cdouble_complex(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = sub(exact_complex(z), w)
    end function sub_cdouble_complex

    elemental type(mp_complex) function mul_cdouble_complex(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = mul(exact_complex(z), w)
    end function mul_cdouble_complex

    elemental type(mp_complex) function div_cdouble_complex(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = div(exact_complex(z), w)
    end function div_cdouble_complex

    elemental type(mp_complex) function pow_cdouble_complex(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = pow(exact_complex(z), w)
    end function pow_cdouble_complex

    elemental logical function eq_cdouble_complex(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = eq(exact_complex(z), w)
    end function eq_cdouble_complex

    elemental logical function ne_cdouble_complex(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w
        r = ne(exact_complex(z), w)
    end function ne_cdouble_complex

    elemental type(mp_complex) function add_cfloat_mp(z, w) result(r)
        complex(c_float), intent(in) :: z
        type(mp_real), intent(in) :: w
        r = add(exact_complex(z), exact_complex(w))
    end function add_cfloat_mp

    elemental type(mp_complex) function sub_cfloat_mp(z, w) result(r)
        complex(c_float), intent(in) :: z
        type(mp_real), intent(in) :: w
        r = sub(exact_complex(z), exact_complex(w))
    end function sub_cfloat_mp

    elemental type(mp_complex) function mul_cfloat_mp(z, w) result(r)
        complex(c_float), intent(in) :: z
        type(mp_real), intent(in) :: w
        r = mul(exact_complex(z), exact_complex(w))
    end function mul_cfloat_mp

    elemental type(mp_complex) function div_cfloat_mp(z, w) result(r)
        complex(c_float), intent(in) :: z
        type(mp_real), intent(in) :: w
        r = div(exact_complex(z), exact_complex(w))
    end function div_cfloat_mp

    elemental type(mp_complex) function pow_cfloat_mp(z, w) result(r)
        complex(c_float), intent(in) :: z
        type(mp_real), intent(in) :: w
        r = pow(exact_complex(z), exact_complex(w))
    end function pow_cfloat_mp

    elemental logical function eq_cfloat_mp(z, w) result(r)
        complex(c_float), intent(in) :: z
        type(mp_real), intent(in) :: w
        r = eq(exact_complex(z), exact_complex(w))
    end function eq_cfloat_mp

    elemental logical function ne_cfloat_mp(z, w) result(r)
        complex(c_float), intent(in) :: z
        type(mp_real), intent(in) :: w
        r = ne(exact_complex(z), exact_complex(w))
    end function ne_cfloat_mp

    elemental type(mp_complex) function add_cdouble_mp(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_real), intent(in) :: w
        r = add(exact_complex(z), exact_complex(w))
    end function add_cdouble_mp

    elemental type(mp_complex) function sub_cdouble_mp(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_real), intent(in) :: w
        r = sub(exact_complex(z), exact_complex(w))
    end function sub_cdouble_mp

    elemental type(mp_complex) function mul_cdouble_mp(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_real), intent(in) :: w
        r = mul(exact_complex(z), exact_complex(w))
    end function mul_cdouble_mp

    elemental type(mp_complex) function div_cdouble_mp(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_real), intent(in) :: w
        r = div(exact_complex(z), exact_complex(w))
    end function div_cdouble_mp

    elemental type(mp_complex) function pow_cdouble_mp(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_real), intent(in) :: w
        r = pow(exact_complex(z), exact_complex(w))
    end function pow_cdouble_mp

    elemental logical function eq_cdouble_mp(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_real), intent(in) :: w
        r = eq(exact_complex(z), exact_complex(w))
    end function eq_cdouble_mp

    elemental logical function ne_cdouble_mp(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_real), intent(in) :: w
        r = ne(exact_complex(z), exact_complex(w))
    end function ne_cdouble_mp
end module ibeta_complex_operators

!> Functions of complex numbers, each part rounded once to the working precision.
module ibeta_complex_functions
    use, intrinsic :: iso_c_binding, only: c_int64_t
    use ibeta_complex_bindings, only: complex_of_1, real_of_complex
    use ibeta_mp_type, only: mp_real, apply_2, apply_complex_1, apply_rational_pow
    use ibeta_complex_type, only: mp_complex
    implicit none
    private

    public :: sqrt
    interface sqrt
        module procedure complex_sqrt
    end interface sqrt
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_sqrt") :: c_complex_sqrt

    public :: exp
    interface exp
        module procedure complex_exp
    end interface exp
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_exp") :: c_complex_exp

    public :: log
    interface log
        module procedure complex_log
    end interface log
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_log") :: c_complex_log

    public :: log10
    interface log10
        module procedure complex_log10
    end interface log10
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_log10") :: c_complex_log10

    public :: sin
    interface sin
        module procedure complex_sin
    end interface sin
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_sin") :: c_complex_sin

    public :: cos
    interface cos
        module procedure complex_cos
    end interface cos
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_cos") :: c_complex_cos

    public :: tan
    interface tan
        module procedure complex_tan
    end interface tan
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_tan") :: c_complex_tan

    public :: sinh
    interface sinh
        module procedure complex_sinh
    end interface sinh
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_sinh") :: c_complex_sinh

    public :: cosh
    interface cosh
        module procedure complex_cosh
    end interface cosh
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_cosh") :: c_complex_cosh

    public :: tanh
    interface tanh
        module procedure complex_tanh
    end interface tanh
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_tanh") :: c_complex_tanh

    public :: asin
    interface asin
        module procedure complex_asin
    end interface asin
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_asin") :: c_complex_asin

    public :: acos
    interface acos
        module procedure complex_acos
    end interface acos
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_acos") :: c_complex_acos

    public :: atan
    interface atan
        module procedure complex_atan
    end interface atan
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_atan") :: c_complex_atan

    public :: asinh
    interface asinh
        module procedure complex_asinh
    end interface asinh
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_asinh") :: c_complex_asinh

    public :: acosh
    interface acosh
        module procedure complex_acosh
    end interface acosh
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_acosh") :: c_complex_acosh

    public :: atanh
    interface atanh
        module procedure complex_atanh
    end interface atanh
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_atanh") :: c_complex_atanh

    public :: gamma
    interface gamma
        module procedure complex_gamma
    end interface gamma
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_gamma") :: c_complex_gamma

    public :: log_gamma
    interface log_gamma
        module procedure complex_lngamma
    end interface log_gamma
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_lngamma") :: c_complex_lngamma

    public :: ibeta_factorial
    interface ibeta_factorial
        module procedure complex_factorial
    end interface ibeta_factorial
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_factorial") :: c_complex_factorial

    public :: erf
    interface erf
        module procedure complex_erf
    end interface erf
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_erf") :: c_complex_erf

    public :: erfc
    interface erfc
        module procedure complex_erfc
    end interface erfc
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_erfc") :: c_complex_erfc

    public :: erfc_scaled
    interface erfc_scaled
        module procedure complex_erfc_scaled
    end interface erfc_scaled
    procedure(complex_of_1), bind(c, name="ibeta_mp_complex_erfc_scaled") :: c_complex_erfc_scaled

    public :: abs
    interface abs
        module procedure complex_abs
    end interface abs
    procedure(real_of_complex), bind(c, name="ibeta_mp_complex_abs") :: c_complex_abs

    public :: ibeta_arg
    interface ibeta_arg
        module procedure complex_arg
    end interface ibeta_arg
    procedure(real_of_complex), bind(c, name="ibeta_mp_complex_arg") :: c_complex_arg

    public :: ibeta_rational_power
    interface ibeta_rational_power
        module procedure complex_rational_power
    end interface ibeta_rational_power

contains

    elemental type(mp_complex) function complex_sqrt(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_sqrt, z%re, z%im, r%re, r%im, flags)
    end function complex_sqrt

    elemental type(mp_complex) function complex_exp(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_exp, z%re, z%im, r%re, r%im, flags)
    end function complex_exp

    elemental type(mp_complex) function complex_log(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_log, z%re, z%im, r%re, r%im, flags)
    end function complex_log

    elemental type(mp_complex) function complex_log10(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_log10, z%re, z%im, r%re, r%im, flags)
    end function complex_log10

    elemental type(mp_complex) function complex_sin(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_sin, z%re, z%im, r%re, r%im, flags)
    end function complex_sin

    elemental type(mp_complex) function complex_cos(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_cos, z%re, z%im, r%re, r%im, flags)
    end function complex_cos

    elemental type(mp_complex) function complex_tan(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_tan, z%re, z%im, r%re, r%im, flags)
    end function complex_tan

    elemental type(mp_complex) function complex_sinh(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_sinh, z%re, z%im, r%re, r%im, flags)
    end function complex_sinh

    elemental type(mp_complex) function complex_cosh(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_cosh, z%re, z%im, r%re, r%im, flags)
    end function complex_cosh

    elemental type(mp_complex) function complex_tanh(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_tanh, z%re, z%im, r%re, r%im, flags)
    end function complex_tanh

    elemental type(mp_complex) function complex_asin(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_asin, z%re, z%im, r%re, r%im, flags)
    end function complex_asin

    elemental type(mp_complex) function complex_acos(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_acos, z%re, z%im, r%re, r%im, flags)
    end function complex_acos

    elemental type(mp_complex) function complex_atan(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_atan, z%re, z%im, r%re, r%im, flags)
    end function complex_atan

    elemental type(mp_complex) function complex_asinh(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_asinh, z%re, z%im, r%re, r%im, flags)
    end function complex_asinh

    elemental type(mp_complex) function complex_acosh(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_acosh, z%re, z%im, r%re, r%im, flags)
    end function complex_acosh

    elemental type(mp_complex) function complex_atanh(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_atanh, z%re, z%im, r%re, r%im, flags)
    end function complex_atanh

    elemental type(mp_complex) function complex_gamma(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_gamma, z%re, z%im, r%re, r%im, flags)
    end function complex_gamma

    elemental type(mp_complex) function complex_lngamma(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_lngamma, z%re, z%im, r%re, r%im, flags)
    end function complex_lngamma

    elemental type(mp_complex) function complex_factorial(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_factorial, z%re, z%im, r%re, r%im, flags)
    end function complex_factorial

    elemental type(mp_complex) function complex_erf(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_erf, z%re, z%im, r%re, r%im, flags)
    end function complex_erf

    elemental type(mp_complex) function complex_erfc(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_erfc, z%re, z%im, r%re, r%im, flags)
    end function complex_erfc

    elemental type(mp_complex) function complex_erfc_scaled(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_complex_1(c_complex_erfc_scaled, z%re, z%im, r%re, r%im, flags)
    end function complex_erfc_scaled

    elemental type(mp_real) function complex_abs(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_2(c_complex_abs, z%re, z%im, r, flags)
    end function complex_abs

    elemental type(mp_real) function complex_arg(z, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in), optional :: flags
        call apply_2(c_complex_arg, z%re, z%im, r, flags)
    end function complex_arg

    !> z to the power numerator/denominator, a fraction that no MP number need hold.
    elemental type(mp_complex) function complex_rational_power(z, numerator, denominator, flags) result(r)
        type(mp_complex), intent(in) :: z
        integer, intent(in) :: numerator, denominator
        integer, intent(in), optional :: flags
        call apply_rational_pow(int(numerator, c_int64_t), int(denominator, c_int64_t), z%re, z%im, r%re, r%im, flags)
    end function complex_rational_power
end module ibeta_complex_functions

!> Arithmetic on complex vectors and matrices. The elemental procedures would serve, but where one takes the result
!> of another gfortran 12 leaks memory, and may free the wrong block.
module ibeta_complex_array_operators
    use, intrinsic :: iso_c_binding, only: c_double, c_int32_t
    use ibeta_mp_type, only: mp_real
    use ibeta_complex_type, only: mp_complex, exact_complex, each_conjg => conjg, each_real => real, each_aimag => aimag
    use ibeta_complex_operators, only: each_negation => complex_negation, each_add => add, each_sub => sub, each_mul&
        & => mul, each_div => div, each_pow => pow
    use ibeta_complex_functions, only: each_abs => abs
    implicit none
    private
    public :: conjg, abs, real, aimag

    public :: operator(+)
    interface operator(+)
        module procedure add_complexs_complexs_1, add_complexs_complex_1, add_complex_complexs_1, add_complexs_mp_1,&
            & add_mp_complexs_1, add_complexs_int32_1, add_int32_complexs_1, add_complexs_double_1,&
            & add_double_complexs_1, add_complexs_cdouble_1, add_cdouble_complexs_1, add_complexs_complexs_2,&
            & add_complexs_complex_2, add_complex_complexs_2, add_complexs_mp_2, add_mp_complexs_2,&
            & add_complexs_int32_2, add_int32_complexs_2, add_complexs_double_2, add_double_complexs_2,&
            & add_complexs_cdouble_2, add_cdouble_complexs_2
    end interface operator(+)

    public :: operator(-)
    interface operator(-)
        module procedure sub_complexs_complexs_1, sub_complexs_complex_1, sub_complex_complexs_1, sub_complexs_mp_1,&
            & sub_mp_complexs_1, sub_complexs_int32_1, sub_int32_complexs_1, sub_complexs_double_1,&
            & sub_double_complexs_1, sub_complexs_cdouble_1, sub_cdouble_complexs_1, sub_complexs_complexs_2,&
            & sub_complexs_complex_2, sub_complex_complexs_2, sub_complexs_mp_2, sub_mp_complexs_2,&
            & sub_complexs_int32_2, sub_int32_complexs_2, sub_complexs_double_2, sub_double_complexs_2,&
            & sub_complexs_cdouble_2, sub_cdouble_complexs_2
    end interface operator(-)

    public :: operator(*)
    interface operator(*)
        module procedure mul_complexs_complexs_1, mul_complexs_complex_1, mul_complex_complexs_1, mul_complexs_mp_1,&
            & mul_mp_complexs_1, mul_complexs_int32_1, mul_int32_complexs_1, mul_complexs_double_1,&
            & mul_double_complexs_1, mul_complexs_cdouble_1, mul_cdouble_complexs_1, mul_complexs_complexs_2,&
            & mul_complexs_complex_2, mul_complex_complexs_2, mul_complexs_mp_2, mul_mp_complexs_2,&
            & mul_complexs_int32_2, mul_int32_complexs_2, mul_complexs_double_2, mul_double_complexs_2,&
            & mul_complexs_cdouble_2, mul_cdouble_complexs_2
    end interface operator(*)

    public :: operator(/)
    interface operator(/)
        module procedure div_complexs_complexs_1, div_complexs_complex_1, div_complex_complexs_1, div_complexs_mp_1,&
            & div_mp_complexs_1, div_complexs_int32_1, div_int32_complexs_1, div_complexs_double_1,&
            & div_double_complexs_1, div_complexs_cdouble_1, div_cdouble_complexs_1, div_complexs_complexs_2,&
            & div_complexs_complex_2, div_complex_complexs_2, div_complexs_mp_2, div_mp_complexs_2,&
            & div_complexs_int32_2, div_int32_complexs_2, div_complexs_double_2, div_double_complexs_2,&
            & div_complexs_cdouble_2, div_cdouble_complexs_2
    end interface operator(/)

    public :: operator(**)
    interface operator(**)
        module procedure pow_complexs_complexs_1, pow_complexs_complex_1, pow_complex_complexs_1, pow_complexs_mp_1,&
            & pow_mp_complexs_1, pow_complexs_int32_1, pow_int32_complexs_1, pow_complexs_double_1,&
            & pow_double_complexs_1, pow_complexs_cdouble_1, pow_cdouble_complexs_1, pow_complexs_complexs_2,&
            & pow_complexs_complex_2, pow_complex_complexs_2, pow_complexs_mp_2, pow_mp_complexs_2,&
            & pow_complexs_int32_2, pow_int32_complexs_2, pow_complexs_double_2, pow_double_complexs_2,&
            & pow_complexs_cdouble_2, pow_cdouble_complexs_2
    end interface operator(**)

    interface operator(-)
        module procedure negation_1, negation_2
    end interface operator(-)

    interface conjg
        module procedure conjg_1, conjg_2
    end interface conjg

    interface abs
        module procedure abs_1, abs_2
    end interface abs

    interface real
        module procedure real_1, real_2
    end interface real

    interface aimag
        module procedure aimag_1, aimag_2
    end interface aimag

contains

    pure function negation_1(z) result(r)
        type(mp_complex), intent(in) :: z(:)
        type(mp_complex) :: r(size(z, 1))
        r = each_negation(z)
    end function negation_1

    pure function negation_2(z) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_negation(z)
    end function negation_2

    pure function conjg_1(z) result(r)
        type(mp_complex), intent(in) :: z(:)
        type(mp_complex) :: r(size(z, 1))
        r = each_conjg(z)
    end function conjg_1

    pure function conjg_2(z) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_conjg(z)
    end function conjg_2

    pure function abs_1(z) result(r)
        type(mp_complex), intent(in) :: z(:)
        type(mp_real) :: r(size(z, 1))
        r = each_abs(z)
    end function abs_1

    pure function abs_2(z) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        type(mp_real) :: r(size(z, 1), size(z, 2))
        r = each_abs(z)
    end function abs_2

    pure function real_1(z) result(r)
        type(mp_complex), intent(in) :: z(:)
        type(mp_real) :: r(size(z, 1))
        r = each_real(z)
    end function real_1

    pure function real_2(z) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        type(mp_real) :: r(size(z, 1), size(z, 2))
        r = each_real(z)
    end function real_2

    pure function aimag_1(z) result(r)
        type(mp_complex), intent(in) :: z(:)
        type(mp_real) :: r(size(z, 1))
        r = each_aimag(z)
    end function aimag_1

    pure function aimag_2(z) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        type(mp_real) :: r(size(z, 1), size(z, 2))
        r = each_aimag(z)
    end function aimag_2

    pure function add_complexs_complexs_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(z, 1))
        r = each_add(z, w)
    end function add_complexs_complexs_1

    pure function sub_complexs_complexs_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(z, 1))
        r = each_sub(z, w)
    end function sub_complexs_complexs_1

    pure function mul_complexs_complexs_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(z, 1))
        r = each_mul(z, w)
    end function mul_complexs_complexs_1

    pure function div_complexs_complexs_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(z, 1))
        r = each_div(z, w)
    end function div_complexs_complexs_1

    pure function pow_complexs_complexs_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(z, 1))
        r = each_pow(z, w)
    end function pow_complexs_complexs_1

    pure function add_complexs_complex_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        type(mp_complex), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_add(z, w)
    end function add_complexs_complex_1

    pure function sub_complexs_complex_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        type(mp_complex), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_sub(z, w)
    end function sub_complexs_complex_1

    pure function mul_complexs_complex_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        type(mp_complex), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_mul(z, w)
    end function mul_complexs_complex_1

    pure function div_complexs_complex_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        type(mp_complex), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_div(z, w)
    end function div_complexs_complex_1

    pure function pow_complexs_complex_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        type(mp_complex), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_pow(z, w)
    end function pow_complexs_complex_1

    pure function add_complex_complexs_1(z, w) result(r)
        type(mp_complex), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_add(z, w)
    end function add_complex_complexs_1

    pure function sub_complex_complexs_1(z, w) result(r)
        type(mp_complex), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_sub(z, w)
    end function sub_complex_complexs_1

    pure function mul_complex_complexs_1(z, w) result(r)
        type(mp_complex), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_mul(z, w)
    end function mul_complex_complexs_1

    pure function div_complex_complexs_1(z, w) result(r)
        type(mp_complex), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_div(z, w)
    end function div_complex_complexs_1

    pure function pow_complex_complexs_1(z, w) result(r)
        type(mp_complex), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_pow(z, w)
    end function pow_complex_complexs_1

    pure function add_complexs_mp_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        type(mp_real), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_add(z, exact_complex(w))
    end function add_complexs_mp_1

    pure function sub_complexs_mp_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        type(mp_real), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_sub(z, exact_complex(w))
    end function sub_complexs_mp_1

    pure function mul_complexs_mp_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        type(mp_real), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_mul(z, exact_complex(w))
    end function mul_complexs_mp_1

    pure function div_complexs_mp_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        type(mp_real), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_div(z, exact_complex(w))
    end function div_complexs_mp_1

    pure function pow_complexs_mp_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        type(mp_real), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_pow(z, exact_complex(w))
    end function pow_complexs_mp_1

    pure function add_mp_complexs_1(z, w) result(r)
        type(mp_real), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_add(exact_complex(z), w)
    end function add_mp_complexs_1

    pure function sub_mp_complexs_1(z, w) result(r)
        type(mp_real), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_sub(exact_complex(z), w)
    end function sub_mp_complexs_1

    pure function mul_mp_complexs_1(z, w) result(r)
        type(mp_real), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_mul(exact_complex(z), w)
    end function mul_mp_complexs_1

    pure function div_mp_complexs_1(z, w) result(r)
        type(mp_real), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_div(exact_complex(z), w)
    end function div_mp_complexs_1

    pure function pow_mp_complexs_1(z, w) result(r)
        type(mp_real), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_pow(exact_complex(z), w)
    end function pow_mp_complexs_1

    pure function add_complexs_int32_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        integer(c_int32_t), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_add(z, exact_complex(w))
    end function add_complexs_int32_1

    pure function sub_complexs_int32_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        integer(c_int32_t), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_sub(z, exact_complex(w))
    end function sub_complexs_int32_1

    pure function mul_complexs_int32_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        integer(c_int32_t), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_mul(z, exact_complex(w))
    end function mul_complexs_int32_1

    pure function div_complexs_int32_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        integer(c_int32_t), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_div(z, exact_complex(w))
    end function div_complexs_int32_1

    pure function pow_complexs_int32_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        integer(c_int32_t), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_pow(z, exact_complex(w))
    end function pow_complexs_int32_1

    pure function add_int32_complexs_1(z, w) result(r)
        integer(c_int32_t), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_add(exact_complex(z), w)
    end function add_int32_complexs_1

    pure function sub_int32_complexs_1(z, w) result(r)
        integer(c_int32_t), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_sub(exact_complex(z), w)
    end function sub_int32_complexs_1

    pure function mul_int32_complexs_1(z, w) result(r)
        integer(c_int32_t), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_mul(exact_complex(z), w)
    end function mul_int32_complexs_1

    pure function div_int32_complexs_1(z, w) result(r)
        integer(c_int32_t), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_div(exact_complex(z), w)
    end function div_int32_complexs_1

    pure function pow_int32_complexs_1(z, w) result(r)
        integer(c_int32_t), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_pow(exact_complex(z), w)
    end function pow_int32_complexs_1

    pure function add_complexs_double_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        real(c_double), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_add(z, exact_complex(w))
    end function add_complexs_double_1

    pure function sub_complexs_double_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        real(c_double), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_sub(z, exact_complex(w))
    end function sub_complexs_double_1

    pure function mul_complexs_double_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        real(c_double), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_mul(z, exact_complex(w))
    end function mul_complexs_double_1

    pure function div_complexs_double_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        real(c_double), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_div(z, exact_complex(w))
    end function div_complexs_double_1

    pure function pow_complexs_double_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        real(c_double), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_pow(z, exact_complex(w))
    end function pow_complexs_double_1

    pure function add_double_complexs_1(z, w) result(r)
        real(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_add(exact_complex(z), w)
    end function add_double_complexs_1

    pure function sub_double_complexs_1(z, w) result(r)
        real(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_sub(exact_complex(z), w)
    end function sub_double_complexs_1

    pure function mul_double_complexs_1(z, w) result(r)
        real(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_mul(exact_complex(z), w)
    end function mul_double_complexs_1

    pure function div_double_complexs_1(z, w) result(r)
        real(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_div(exact_complex(z), w)
    end function div_double_complexs_1

    pure function pow_double_complexs_1(z, w) result(r)
        real(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_pow(exact_complex(z), w)
    end function pow_double_complexs_1

    pure function add_complexs_cdouble_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        complex(c_double), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_add(z, exact_complex(w))
    end function add_complexs_cdouble_1

    pure function sub_complexs_cdouble_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        complex(c_double), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_sub(z, exact_complex(w))
    end function sub_complexs_cdouble_1

    pure function mul_complexs_cdouble_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        complex(c_double), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_mul(z, exact_complex(w))
    end function mul_complexs_cdouble_1

    pure function div_complexs_cdouble_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        complex(c_double), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_div(z, exact_complex(w))
    end function div_complexs_cdouble_1

    pure function pow_complexs_cdouble_1(z, w) result(r)
        type(mp_complex), intent(in) :: z(:)
        complex(c_double), intent(in) :: w
        type(mp_complex) :: r(size(z, 1))
        r = each_pow(z, exact_complex(w))
    end function pow_complexs_cdouble_1

    pure function add_cdouble_complexs_1(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_add(exact_complex(z), w)
    end function add_cdouble_complexs_1

    pure function sub_cdouble_complexs_1(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_sub(exact_complex(z), w)
    end function sub_cdouble_complexs_1

    pure function mul_cdouble_complexs_1(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_mul(exact_complex(z), w)
    end function mul_cdouble_complexs_1

    pure function div_cdouble_complexs_1(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_div(exact_complex(z), w)
    end function div_cdouble_complexs_1

    pure function pow_cdouble_complexs_1(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w(:)
        type(mp_complex) :: r(size(w, 1))
        r = each_pow(exact_complex(z), w)
    end function pow_cdouble_complexs_1

    pure function add_complexs_complexs_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_add(z, w)
    end function add_complexs_complexs_2

    pure function sub_complexs_complexs_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_sub(z, w)
    end function sub_complexs_complexs_2

    pure function mul_complexs_complexs_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_mul(z, w)
    end function mul_complexs_complexs_2

    pure function div_complexs_complexs_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_div(z, w)
    end function div_complexs_complexs_2

    pure function pow_complexs_complexs_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_pow(z, w)
    end function pow_complexs_complexs_2

    pure function add_complexs_complex_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        type(mp_complex), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_add(z, w)
    end function add_complexs_complex_2

    pure function sub_complexs_complex_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        type(mp_complex), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_sub(z, w)
    end function sub_complexs_complex_2

    pure function mul_complexs_complex_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        type(mp_complex), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_mul(z, w)
    end function mul_complexs_complex_2

    pure function div_complexs_complex_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        type(mp_complex), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_div(z, w)
    end function div_complexs_complex_2

    pure function pow_complexs_complex_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        type(mp_complex), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_pow(z, w)
    end function pow_complexs_complex_2

    pure function add_complex_complexs_2(z, w) result(r)
        type(mp_complex), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_add(z, w)
    end function add_complex_complexs_2

    pure function sub_complex_complexs_2(z, w) result(r)
        type(mp_complex), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_sub(z, w)
    end function sub_complex_complexs_2

    pure function mul_complex_complexs_2(z, w) result(r)
        type(mp_complex), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_mul(z, w)
    end function mul_complex_complexs_2

    pure function div_complex_complexs_2(z, w) result(r)
        type(mp_complex), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_div(z, w)
    end function div_complex_complexs_2

    pure function pow_complex_complexs_2(z, w) result(r)
        type(mp_complex), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_pow(z, w)
    end function pow_complex_complexs_2

    pure function add_complexs_mp_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        type(mp_real), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_add(z, exact_complex(w))
    end function add_complexs_mp_2

    pure function sub_complexs_mp_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        type(mp_real), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_sub(z, exact_complex(w))
    end function sub_complexs_mp_2

    pure function mul_complexs_mp_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        type(mp_real), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_mul(z, exact_complex(w))
    end function mul_complexs_mp_2

    pure function div_complexs_mp_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        type(mp_real), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_div(z, exact_complex(w))
    end function div_complexs_mp_2

    pure function pow_complexs_mp_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        type(mp_real), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_pow(z, exact_complex(w))
    end function pow_complexs_mp_2

    pure function add_mp_complexs_2(z, w) result(r)
        type(mp_real), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_add(exact_complex(z), w)
    end function add_mp_complexs_2

    pure function sub_mp_complexs_2(z, w) result(r)
        type(mp_real), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_sub(exact_complex(z), w)
    end function sub_mp_complexs_2

    pure function mul_mp_complexs_2(z, w) result(r)
        type(mp_real), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_mul(exact_complex(z), w)
    end function mul_mp_complexs_2

    pure function div_mp_complexs_2(z, w) result(r)
        type(mp_real), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_div(exact_complex(z), w)
    end function div_mp_complexs_2

    pure function pow_mp_complexs_2(z, w) result(r)
        type(mp_real), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_pow(exact_complex(z), w)
    end function pow_mp_complexs_2

    pure function add_complexs_int32_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        integer(c_int32_t), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_add(z, exact_complex(w))
    end function add_complexs_int32_2

    pure function sub_complexs_int32_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        integer(c_int32_t), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_sub(z, exact_complex(w))
    end function sub_complexs_int32_2

    pure function mul_complexs_int32_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        integer(c_int32_t), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_mul(z, exact_complex(w))
    end function mul_complexs_int32_2

    pure function div_complexs_int32_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        integer(c_int32_t), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_div(z, exact_complex(w))
    end function div_complexs_int32_2

    pure function pow_complexs_int32_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        integer(c_int32_t), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_pow(z, exact_complex(w))
    end function pow_complexs_int32_2

    pure function add_int32_complexs_2(z, w) result(r)
        integer(c_int32_t), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_add(exact_complex(z), w)
    end function add_int32_complexs_2

    pure function sub_int32_complexs_2(z, w) result(r)
        integer(c_int32_t), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_sub(exact_complex(z), w)
    end function sub_int32_complexs_2

    pure function mul_int32_complexs_2(z, w) result(r)
        integer(c_int32_t), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_mul(exact_complex(z), w)
    end function mul_int32_complexs_2

    pure function div_int32_complexs_2(z, w) result(r)
        integer(c_int32_t), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_div(exact_complex(z), w)
    end function div_int32_complexs_2

    pure function pow_int32_complexs_2(z, w) result(r)
        integer(c_int32_t), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_pow(exact_complex(z), w)
    end function pow_int32_complexs_2

    pure function add_complexs_double_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        real(c_double), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_add(z, exact_complex(w))
    end function add_complexs_double_2

    pure function sub_complexs_double_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        real(c_double), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_sub(z, exact_complex(w))
    end function sub_complexs_double_2

    pure function mul_complexs_double_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        real(c_double), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_mul(z, exact_complex(w))
    end function mul_complexs_double_2

    pure function div_complexs_double_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        real(c_double), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_div(z, exact_complex(w))
    end function div_complexs_double_2

    pure function pow_complexs_double_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        real(c_double), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_pow(z, exact_complex(w))
    end function pow_complexs_double_2

    pure function add_double_complexs_2(z, w) result(r)
        real(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_add(exact_complex(z), w)
    end function add_double_complexs_2

    pure function sub_double_complexs_2(z, w) result(r)
        real(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_sub(exact_complex(z), w)
    end function sub_double_complexs_2

    pure function mul_double_complexs_2(z, w) result(r)
        real(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_mul(exact_complex(z), w)
    end function mul_double_complexs_2

    pure function div_double_complexs_2(z, w) result(r)
        real(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_div(exact_complex(z), w)
    end function div_double_complexs_2

    pure function pow_double_complexs_2(z, w) result(r)
        real(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_pow(exact_complex(z), w)
    end function pow_double_complexs_2

    pure function add_complexs_cdouble_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        complex(c_double), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_add(z, exact_complex(w))
    end function add_complexs_cdouble_2

    pure function sub_complexs_cdouble_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        complex(c_double), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_sub(z, exact_complex(w))
    end function sub_complexs_cdouble_2

    pure function mul_complexs_cdouble_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        complex(c_double), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_mul(z, exact_complex(w))
    end function mul_complexs_cdouble_2

    pure function div_complexs_cdouble_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        complex(c_double), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_div(z, exact_complex(w))
    end function div_complexs_cdouble_2

    pure function pow_complexs_cdouble_2(z, w) result(r)
        type(mp_complex), intent(in) :: z(:, :)
        complex(c_double), intent(in) :: w
        type(mp_complex) :: r(size(z, 1), size(z, 2))
        r = each_pow(z, exact_complex(w))
    end function pow_complexs_cdouble_2

    pure function add_cdouble_complexs_2(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_add(exact_complex(z), w)
    end function add_cdouble_complexs_2

    pure function sub_cdouble_complexs_2(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_sub(exact_complex(z), w)
    end function sub_cdouble_complexs_2

    pure function mul_cdouble_complexs_2(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_mul(exact_complex(z), w)
    end function mul_cdouble_complexs_2

    pure function div_cdouble_complexs_2(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_div(exact_complex(z), w)
    end function div_cdouble_complexs_2

    pure function pow_cdouble_complexs_2(z, w) result(r)
        complex(c_double), intent(in) :: z
        type(mp_complex), intent(in) :: w(:, :)
        type(mp_complex) :: r(size(w, 1), size(w, 2))
        r = each_pow(exact_complex(z), w)
    end function pow_cdouble_complexs_2
end module ibeta_complex_array_operators

!> The intrinsics on complex arrays. Each part of a sum, or of a sum of products, is rounded once.
module ibeta_complex_arrays
    use, intrinsic :: iso_c_binding, only: c_size_t
    use ibeta_constants, only: IBETA_ERROR_DOMAIN
    use ibeta_statuses, only: decimal
    use ibeta_mp_type, only: mp_real, copy_failure, failure, negation
    use ibeta_mp_vectors, only: real_dot_product => dot_product, of_product, of_sum, reduce_vector
    use ibeta_mp_reductions, only: fold
    use ibeta_complex_type, only: mp_complex, share_failure
    use ibeta_complex_operators, only: operator(*)
    implicit none
    private
    public :: sum, product, dot_product, matmul

    interface sum
        module procedure sum_1, sum_1_along, sum_2, sum_2_along, sum_3, sum_3_along
    end interface sum

    interface product
        module procedure product_1, product_1_along, product_2, product_2_along, product_3, product_3_along
    end interface product

    interface dot_product
        module procedure complex_dot_product
    end interface dot_product

    interface matmul
        module procedure matrix_matrix, matrix_vector, vector_matrix
    end interface matmul

contains

    pure subroutine reduce(what, folded, refusal, array, r, mask, flags)
        integer, intent(in) :: what, folded(3)
        type(mp_real), intent(in) :: refusal
        type(mp_complex), intent(in) :: array(folded(1), folded(2), folded(3))
        type(mp_complex), intent(inout) :: r(folded(1), folded(3))
        logical, intent(in), optional :: mask(folded(1), folded(2), folded(3))
        integer, intent(in), optional :: flags
        type(mp_real), allocatable :: re(:), im(:)
        integer :: i, j, k, n
        allocate (re(max(0, folded(2))), im(max(0, folded(2))))
        do k = 1, folded(3)
            do i = 1, folded(1)
                r(i, k) = mp_complex(1)
                n = 0
                do j = 1, folded(2)
                    if (present(mask)) then
                        if (.not. mask(i, j, k)) cycle
                    end if
                    if (what == of_product) then
                        r(i, k) = r(i, k)*array(i, j, k)
                    else
                        n = n + 1
                        re(n) = array(i, j, k)%re
                        im(n) = array(i, j, k)%im
                    end if
                end do
                if (what == of_sum) call reduce_vector(of_sum, re(:n), r(i, k)%re, flags=flags)
                if (what == of_sum) call reduce_vector(of_sum, im(:n), r(i, k)%im, flags=flags)
                if (folded(2) < 0) call copy_failure(refusal, r(i, k)%re)
                call share_failure(r(i, k))
            end do
        end do
    end subroutine reduce

    pure function sum_1(array, mask, flags) result(r)
        type(mp_complex), intent(in) :: array(:)
        logical, intent(in), optional :: mask(:)
        integer, intent(in), optional :: flags
        type(mp_complex) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(1)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("sum", shape(array), mask_extents, folded, refusal)
        call reduce(of_sum, folded, refusal, array, one, mask, flags)
        r = one(1)
    end function sum_1

    pure function sum_1_along(array, dim, mask, flags) result(r)
        type(mp_complex), intent(in) :: array(:)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:)
        integer, intent(in), optional :: flags
        type(mp_complex) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(1)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("sum", shape(array), mask_extents, folded, refusal, dim)
        call reduce(of_sum, folded, refusal, array, one, mask, flags)
        r = one(1)
    end function sum_1_along

    pure function sum_2(array, mask, flags) result(r)
        type(mp_complex), intent(in) :: array(:, :)
        logical, intent(in), optional :: mask(:, :)
        integer, intent(in), optional :: flags
        type(mp_complex) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(2)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("sum", shape(array), mask_extents, folded, refusal)
        call reduce(of_sum, folded, refusal, array, one, mask, flags)
        r = one(1)
    end function sum_2

    pure function sum_2_along(array, dim, mask, flags) result(r)
        type(mp_complex), intent(in) :: array(:, :)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:, :)
        integer, intent(in), optional :: flags
        type(mp_complex) :: r(size(array, merge(2, 1, dim <= 1)))
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(2)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("sum", shape(array), mask_extents, folded, refusal, dim)
        call reduce(of_sum, folded, refusal, array, r, mask, flags)
    end function sum_2_along

    pure function sum_3(array, mask, flags) result(r)
        type(mp_complex), intent(in) :: array(:, :, :)
        logical, intent(in), optional :: mask(:, :, :)
        integer, intent(in), optional :: flags
        type(mp_complex) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(3)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("sum", shape(array), mask_extents, folded, refusal)
        call reduce(of_sum, folded, refusal, array, one, mask, flags)
        r = one(1)
    end function sum_3

    pure function sum_3_along(array, dim, mask, flags) result(r)
        type(mp_complex), intent(in) :: array(:, :, :)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:, :, :)
        integer, intent(in), optional :: flags
        type(mp_complex) :: r(size(array, merge(2, 1, dim <= 1)), size(array, merge(3, 2, dim <= 2)))
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(3)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("sum", shape(array), mask_extents, folded, refusal, dim)
        call reduce(of_sum, folded, refusal, array, r, mask, flags)
    end function sum_3_along

    pure function product_1(array, mask) result(r)
        type(mp_complex), intent(in) :: array(:)
        logical, intent(in), optional :: mask(:)
        type(mp_complex) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(1)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("product", shape(array), mask_extents, folded, refusal)
        call reduce(of_product, folded, refusal, array, one, mask)
        r = one(1)
    end function product_1

    pure function product_1_along(array, dim, mask) result(r)
        type(mp_complex), intent(in) :: array(:)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:)
        type(mp_complex) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(1)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("product", shape(array), mask_extents, folded, refusal, dim)
        call reduce(of_product, folded, refusal, array, one, mask)
        r = one(1)
    end function product_1_along

    pure function product_2(array, mask) result(r)
        type(mp_complex), intent(in) :: array(:, :)
        logical, intent(in), optional :: mask(:, :)
        type(mp_complex) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(2)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("product", shape(array), mask_extents, folded, refusal)
        call reduce(of_product, folded, refusal, array, one, mask)
        r = one(1)
    end function product_2

    pure function product_2_along(array, dim, mask) result(r)
        type(mp_complex), intent(in) :: array(:, :)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:, :)
        type(mp_complex) :: r(size(array, merge(2, 1, dim <= 1)))
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(2)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("product", shape(array), mask_extents, folded, refusal, dim)
        call reduce(of_product, folded, refusal, array, r, mask)
    end function product_2_along

    pure function product_3(array, mask) result(r)
        type(mp_complex), intent(in) :: array(:, :, :)
        logical, intent(in), optional :: mask(:, :, :)
        type(mp_complex) :: r, one(1)
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(3)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("product", shape(array), mask_extents, folded, refusal)
        call reduce(of_product, folded, refusal, array, one, mask)
        r = one(1)
    end function product_3

    pure function product_3_along(array, dim, mask) result(r)
        type(mp_complex), intent(in) :: array(:, :, :)
        integer, intent(in) :: dim
        logical, intent(in), optional :: mask(:, :, :)
        type(mp_complex) :: r(size(array, merge(2, 1, dim <= 1)), size(array, merge(3, 2, dim <= 2)))
        type(mp_real) :: refusal
        integer :: folded(3), mask_extents(3)
        mask_extents = shape(array)
        if (present(mask)) mask_extents = shape(mask)
        call fold("product", shape(array), mask_extents, folded, refusal, dim)
        call reduce(of_product, folded, refusal, array, r, mask)
    end function product_3_along

    !> The sum of the products z(i) w(i), or with the conjugates of z. Each part is a real one of twice the length.
    pure subroutine dot(name, z, w, conjugate, r, flags)
        character(*), intent(in) :: name
        type(mp_complex), intent(in) :: z(:), w(:)
        logical, intent(in) :: conjugate
        type(mp_complex), intent(inout) :: r
        integer, intent(in), optional :: flags
        type(mp_real), allocatable :: left(:), for_re(:), for_im(:)
        integer :: i, n
        n = size(z)
        if (n /= size(w)) then
            r%re = failure(IBETA_ERROR_DOMAIN, name//": the lengths "//trim(decimal(size(z, kind=c_size_t)))//" and " &
                           //trim(decimal(size(w, kind=c_size_t)))//" differ")
        else
            allocate (left(2*n), for_re(2*n), for_im(2*n))
            do i = 1, n
                left(i) = z(i)%re
                left(n + i) = z(i)%im
                if (conjugate) left(n + i) = negation(z(i)%im)
                for_re(i) = w(i)%re
                for_re(n + i) = negation(w(i)%im)
                for_im(i) = w(i)%im
                for_im(n + i) = w(i)%re
            end do
            r%re = real_dot_product(left, for_re, flags)
            r%im = real_dot_product(left, for_im, flags)
        end if
        call share_failure(r)
    end subroutine dot

    pure type(mp_complex) function complex_dot_product(vector_a, vector_b, flags) result(r)
        type(mp_complex), intent(in) :: vector_a(:), vector_b(:)
        integer, intent(in), optional :: flags
        call dot("dot_product", vector_a, vector_b, .true., r, flags)
    end function complex_dot_product

    pure function matrix_matrix(matrix_a, matrix_b, flags) result(r)
        type(mp_complex), intent(in) :: matrix_a(:, :), matrix_b(:, :)
        integer, intent(in), optional :: flags
        type(mp_complex) :: r(size(matrix_a, 1), size(matrix_b, 2))
        integer :: i, j
        do j = 1, size(r, 2)
            do i = 1, size(r, 1)
                call dot("matmul", matrix_a(i, :), matrix_b(:, j), .false., r(i, j), flags)
            end do
        end do
    end function matrix_matrix

    pure function matrix_vector(matrix_a, matrix_b, flags) result(r)
        type(mp_complex), intent(in) :: matrix_a(:, :), matrix_b(:)
        integer, intent(in), optional :: flags
        type(mp_complex) :: r(size(matrix_a, 1))
        integer :: i
        do i = 1, size(r)
            call dot("matmul", matrix_a(i, :), matrix_b, .false., r(i), flags)
        end do
    end function matrix_vector

    pure function vector_matrix(matrix_a, matrix_b, flags) result(r)
        type(mp_complex), intent(in) :: matrix_a(:), matrix_b(:, :)
        integer, intent(in), optional :: flags
        type(mp_complex) :: r(size(matrix_b, 2))
        integer :: i
        do i = 1, size(r)
            call dot("matmul", matrix_a, matrix_b(:, i), .false., r(i), flags)
        end do
    end function vector_matrix
end module ibeta_complex_arrays

module ibeta
    use ibeta_constants
    use ibeta_statuses, only: ibeta_status, ibeta_message
    use ibeta_legacy
    use ibeta_doubles
    use ibeta_arrays
    use ibeta_texts
    use ibeta_mp_type, only: mp_real, mp_set_digits, mp_digits, mp_failed, mp_text, mp_from_array, mp_to_array, &
                             ibeta_euler, ibeta_pi, assignment(=), int, nint, floor, ceiling, real, dble
    use ibeta_mp_operators
    use ibeta_mp_array_operators
    use ibeta_mp_rare_kinds
    use ibeta_mp_functions
    use ibeta_mp_intrinsics
    use ibeta_mp_reductions
    use ibeta_integer_type, only: mp_integer, mp_real, mp_failed, mp_text, assignment(=), int, real, dble, btest
    use ibeta_integer_operations
    use ibeta_complex_type
    use ibeta_complex_operators, only: operator(+), operator(-), operator(*), operator(/), operator(**), &
                                       operator(==), operator(/=)
    use ibeta_complex_array_operators
    use ibeta_complex_functions
    use ibeta_complex_arrays
    implicit none
    public
    private :: fold, exact_complex, share_failure
end module ibeta
