! Generated from fortran/module/ by `make fortran-module`. Do not edit.
!
! The module ibeta: the incomplete beta function and its neighbours, correctly rounded.
! Compile this file with your program's options and link with -libeta. Use only the last module in it.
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
end module ibeta_constants

!> The calling thread's status and message, and the passing of strings and integers to C.
module ibeta_statuses
    use, intrinsic :: iso_c_binding, only: c_char, c_int, c_null_char, c_size_t
    implicit none
    private
    public :: ibeta_status, ibeta_message, last_status, get_message, report, decimal, to_c_int, to_c_string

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

        pure subroutine c_compare(x, x_words, y, y_words, order) bind(c, name="ibeta_mp_compare")
            import
            integer(c_int32_t), intent(in) :: x(*), y(*)
            integer(c_int), value :: x_words, y_words
            integer(c_int), intent(inout) :: order
        end subroutine c_compare

        pure subroutine c_euler(flags, out, words) bind(c, name="ibeta_mp_euler")
            import
            integer(c_int), value :: flags, words
            integer(c_int32_t), intent(out) :: out(*)
        end subroutine c_euler

        ! Spelled out, because gfortran 12 miscompiles a direct call of a PROCEDURE(function_of_1).
        pure subroutine c_round(x, x_words, flags, out, words) bind(c, name="ibeta_mp_round")
            import
            integer(c_int32_t), intent(in) :: x(*)
            integer(c_int), value :: x_words, flags, words
            integer(c_int32_t), intent(out) :: out(*)
        end subroutine c_round
    end interface
end module ibeta_mp_bindings

!> The MP type, and all that must see inside it. The arithmetic is the library's.
module ibeta_mp_type
    use, intrinsic :: iso_c_binding, only: c_float, c_null_char
    use ibeta_constants
    use ibeta_statuses, only: decimal, get_message, last_status, report, to_c_int, to_c_string
    use ibeta_mp_bindings
    implicit none
    private
    public :: mp_real, mp_set_digits, mp_digits, mp_failed, mp_text, mp_from_array, mp_to_array, ibeta_euler
    public :: assignment(=), int, nint, floor, ceiling, real, dble
    public :: mp_exact, apply_1, apply_2, apply_3, compare, identity, negation, mp_abs
    public :: words_of, from_words, working_size, failure, copy_failure

    type :: mp_real
        private
        !> The MP array. Unallocated in a failed result, and in a variable that was never assigned.
        integer(c_int32_t), allocatable :: words(:)
        !> Why a result failed. It travels with the value, so that the end of an expression still names the cause.
        character(:), allocatable :: cause
        integer :: status = 0
    end type mp_real

    integer :: working_digits = 50

    ! A sign, an exponent and five digit words.
    integer, parameter :: int64_words = 7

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
    elemental logical function mp_failed(x)
        type(mp_real), intent(in) :: x
        mp_failed = .not. allocated(x%words)
    end function mp_failed

    !> The first digit word may hold one digit only. One more word guards the digits that get printed.
    pure integer function working_size()
        working_size = min((working_digits + 2)/4 + 4, IBETA_MAX_WORDS)
    end function working_size

    pure integer(c_int) function length(x)
        type(mp_real), intent(in) :: x
        length = size(x%words, kind=c_int)
    end function length

    !> Makes room for a result: of the working size, unless another is given.
    pure subroutine prepare(r, words)
        type(mp_real), intent(out) :: r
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

    pure type(mp_real) function ibeta_euler(flags) result(r)
        integer, intent(in), optional :: flags
        call prepare(r)
        call c_euler(to_c_int(flags), r%words, length(r))
        call conclude(r)
    end function ibeta_euler

    !> The sign of x - y, or 2 if either has failed.
    pure subroutine compare(x, y, order)
        type(mp_real), intent(in) :: x, y
        integer(c_int), intent(out) :: order
        order = 2
        if (mp_failed(x)) then
            call copy_failure(x)
        else if (mp_failed(y)) then
            call copy_failure(y)
        else
            call c_compare(x%words, length(x), y%words, length(y), order)
        end if
    end subroutine compare

    elemental function identity(x) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real) :: r
        if (mp_failed(x)) then
            call copy_failure(x, r)
        else
            r%words = [x%words(1), x%words(2:)]
        end if
    end function identity

    elemental function negation(x) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real) :: r
        if (mp_failed(x)) then
            call copy_failure(x, r)
        else
            r%words = [-x%words(1), x%words(2:)]
        end if
    end function negation

    elemental function mp_abs(x) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real) :: r
        if (mp_failed(x)) then
            call copy_failure(x, r)
        else
            r%words = [abs(x%words(1)), x%words(2:)]
        end if
    end function mp_abs

    elemental function from_int32(x, flags) result(r)
        integer(c_int32_t), intent(in) :: x
        integer, intent(in), optional :: flags
        type(mp_real) :: r
        call prepare(r)
        call c_from_int(int(x, c_int64_t), to_c_int(flags), r%words, length(r))
        call conclude(r)
    end function from_int32

    elemental subroutine assign_from_int32(r, x)
        type(mp_real), intent(inout) :: r
        integer(c_int32_t), intent(in) :: x
        r = from_int32(x)
    end subroutine assign_from_int32

    elemental function from_int64(x, flags) result(r)
        integer(c_int64_t), intent(in) :: x
        integer, intent(in), optional :: flags
        type(mp_real) :: r
        call prepare(r)
        call c_from_int(x, to_c_int(flags), r%words, length(r))
        call conclude(r)
    end function from_int64

    elemental subroutine assign_from_int64(r, x)
        type(mp_real), intent(inout) :: r
        integer(c_int64_t), intent(in) :: x
        r = from_int64(x)
    end subroutine assign_from_int64

    elemental function from_float(x, flags) result(r)
        real(c_float), intent(in) :: x
        integer, intent(in), optional :: flags
        type(mp_real) :: r
        call prepare(r)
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
        call prepare(r)
        call c_from_double(x, to_c_int(flags), r%words, length(r))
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

    ! x is a 16-digit integer times 2**k or 5**k / 10**k, so it has at most 17 + 0.7 k digits.
    elemental function exact_double(x) result(r)
        real(c_double), intent(in) :: x
        type(mp_real) :: r
        integer :: k
        k = abs(int(ibits(transfer(x, 0_c_int64_t), 52, 11)) - 1075)
        call prepare(r, 9 + 7*k/40)
        call c_from_double(x, 0_c_int, r%words, length(r))
        call conclude(r)
    end function exact_double

    !> On an error, -largest.
    pure subroutine round_to_integer(x, rounding, largest, n)
        type(mp_real), intent(in) :: x
        integer, intent(in) :: rounding
        integer(c_int64_t), intent(in) :: largest
        integer(c_int64_t), intent(out) :: n
        n = -largest
        if (mp_failed(x)) then
            call copy_failure(x)
            return
        end if
        call c_to_int(x%words, length(x), to_c_int(rounding), n)
        if (n <= largest .and. min(n, 0_c_int64_t) + 1 >= -largest) return
        call report(IBETA_ERROR_OVERFLOW, "mp_real: "//trim(decimal(int(n, c_size_t)))//" does not fit in a 32-bit integer")
        n = -largest
    end subroutine round_to_integer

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

    ! Of the two doubles around x, the odd one is on no float's rounding boundary, so it rounds as x does.
    elemental subroutine assign_to_float(y, x)
        real(c_float), intent(out) :: y
        type(mp_real), intent(in) :: x
        real(c_double) :: odd
        odd = dble(x, IBETA_ROUND_DOWN)
        if (.not. btest(transfer(odd, 0_c_int64_t), 0)) odd = dble(x, IBETA_ROUND_UP)
        y = real(odd, c_float)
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
    pure function mp_text(x, digits, flags) result(text)
        type(mp_real), intent(in) :: x
        integer, intent(in), optional :: digits, flags
        character(:), allocatable :: text
        if (present(digits)) then
            call format_digits(x, digits, text, flags)
        else
            call format_digits(x, mp_digits(), text, flags)
        end if
    end function mp_text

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
    use ibeta_mp_bindings, only: function_of_2
    use ibeta_mp_type
    implicit none
    private
    public :: abs, max, min

    public :: operator(+)
    interface operator(+)
        module procedure add_mp_mp, identity
        module procedure add_mp_int32, add_int32_mp
        module procedure add_mp_int64, add_int64_mp
        module procedure add_mp_float, add_float_mp
        module procedure add_mp_double, add_double_mp
    end interface operator(+)

    public :: operator(-)
    interface operator(-)
        module procedure sub_mp_mp, negation
        module procedure sub_mp_int32, sub_int32_mp
        module procedure sub_mp_int64, sub_int64_mp
        module procedure sub_mp_float, sub_float_mp
        module procedure sub_mp_double, sub_double_mp
    end interface operator(-)

    public :: operator(*)
    interface operator(*)
        module procedure mul_mp_mp
        module procedure mul_mp_int32, mul_int32_mp
        module procedure mul_mp_int64, mul_int64_mp
        module procedure mul_mp_float, mul_float_mp
        module procedure mul_mp_double, mul_double_mp
    end interface operator(*)

    public :: operator(/)
    interface operator(/)
        module procedure div_mp_mp
        module procedure div_mp_int32, div_int32_mp
        module procedure div_mp_int64, div_int64_mp
        module procedure div_mp_float, div_float_mp
        module procedure div_mp_double, div_double_mp
    end interface operator(/)

    public :: operator(**)
    interface operator(**)
        module procedure pow_mp_mp
        module procedure pow_mp_int32, pow_int32_mp
        module procedure pow_mp_int64, pow_int64_mp
        module procedure pow_mp_float, pow_float_mp
        module procedure pow_mp_double, pow_double_mp
    end interface operator(**)

    public :: operator(==)
    interface operator(==)
        module procedure eq_mp_mp
        module procedure eq_mp_int32, eq_int32_mp
        module procedure eq_mp_int64, eq_int64_mp
        module procedure eq_mp_float, eq_float_mp
        module procedure eq_mp_double, eq_double_mp
    end interface operator(==)

    public :: operator(/=)
    interface operator(/=)
        module procedure ne_mp_mp
        module procedure ne_mp_int32, ne_int32_mp
        module procedure ne_mp_int64, ne_int64_mp
        module procedure ne_mp_float, ne_float_mp
        module procedure ne_mp_double, ne_double_mp
    end interface operator(/=)

    public :: operator(<)
    interface operator(<)
        module procedure lt_mp_mp
        module procedure lt_mp_int32, lt_int32_mp
        module procedure lt_mp_int64, lt_int64_mp
        module procedure lt_mp_float, lt_float_mp
        module procedure lt_mp_double, lt_double_mp
    end interface operator(<)

    public :: operator(<=)
    interface operator(<=)
        module procedure le_mp_mp
        module procedure le_mp_int32, le_int32_mp
        module procedure le_mp_int64, le_int64_mp
        module procedure le_mp_float, le_float_mp
        module procedure le_mp_double, le_double_mp
    end interface operator(<=)

    public :: operator(>)
    interface operator(>)
        module procedure gt_mp_mp
        module procedure gt_mp_int32, gt_int32_mp
        module procedure gt_mp_int64, gt_int64_mp
        module procedure gt_mp_float, gt_float_mp
        module procedure gt_mp_double, gt_double_mp
    end interface operator(>)

    public :: operator(>=)
    interface operator(>=)
        module procedure ge_mp_mp
        module procedure ge_mp_int32, ge_int32_mp
        module procedure ge_mp_int64, ge_int64_mp
        module procedure ge_mp_float, ge_float_mp
        module procedure ge_mp_double, ge_double_mp
    end interface operator(>=)

    interface abs
        module procedure mp_abs
    end interface abs

    interface max
        module procedure mp_max
    end interface max

    interface min
        module procedure mp_min
    end interface min

    procedure(function_of_2), bind(c, name="ibeta_mp_add") :: c_add
    procedure(function_of_2), bind(c, name="ibeta_mp_sub") :: c_sub
    procedure(function_of_2), bind(c, name="ibeta_mp_mul") :: c_mul
    procedure(function_of_2), bind(c, name="ibeta_mp_div") :: c_div
    procedure(function_of_2), bind(c, name="ibeta_mp_pow") :: c_pow

contains

    elemental function mp_max(x, y) result(r)
        type(mp_real), intent(in) :: x, y
        type(mp_real) :: r
        if (x >= y) then
            r = x
        else if (mp_failed(x)) then
            r = x
        else
            r = y
        end if
    end function mp_max

    elemental function mp_min(x, y) result(r)
        type(mp_real), intent(in) :: x, y
        type(mp_real) :: r
        if (x <= y) then
            r = x
        else if (mp_failed(x)) then
            r = x
        else
            r = y
        end if
    end function mp_min

    elemental type(mp_real) function add_mp_mp(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_add, x, y, r)
    end function add_mp_mp

    elemental type(mp_real) function sub_mp_mp(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_sub, x, y, r)
    end function sub_mp_mp

    elemental type(mp_real) function mul_mp_mp(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_mul, x, y, r)
    end function mul_mp_mp

    elemental type(mp_real) function div_mp_mp(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_div, x, y, r)
    end function div_mp_mp

    elemental type(mp_real) function pow_mp_mp(x, y) result(r)
        type(mp_real), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_pow, x, y, r)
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
        call apply_2(c_add, x, mp_exact(y), r)
    end function add_mp_int32

    elemental type(mp_real) function sub_mp_int32(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        call apply_2(c_sub, x, mp_exact(y), r)
    end function sub_mp_int32

    elemental type(mp_real) function mul_mp_int32(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        call apply_2(c_mul, x, mp_exact(y), r)
    end function mul_mp_int32

    elemental type(mp_real) function div_mp_int32(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        call apply_2(c_div, x, mp_exact(y), r)
    end function div_mp_int32

    elemental type(mp_real) function pow_mp_int32(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        call apply_2(c_pow, x, mp_exact(y), r)
    end function pow_mp_int32

    elemental logical function eq_mp_int32(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order == 0
    end function eq_mp_int32

    elemental logical function ne_mp_int32(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order /= 0
    end function ne_mp_int32

    elemental logical function lt_mp_int32(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order == -1
    end function lt_mp_int32

    elemental logical function le_mp_int32(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order <= 0
    end function le_mp_int32

    elemental logical function gt_mp_int32(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order == 1
    end function gt_mp_int32

    elemental logical function ge_mp_int32(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int32_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order == 0 .or. order == 1
    end function ge_mp_int32

    elemental type(mp_real) function add_mp_int64(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        call apply_2(c_add, x, mp_exact(y), r)
    end function add_mp_int64

    elemental type(mp_real) function sub_mp_int64(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        call apply_2(c_sub, x, mp_exact(y), r)
    end function sub_mp_int64

    elemental type(mp_real) function mul_mp_int64(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        call apply_2(c_mul, x, mp_exact(y), r)
    end function mul_mp_int64

    elemental type(mp_real) function div_mp_int64(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        call apply_2(c_div, x, mp_exact(y), r)
    end function div_mp_int64

    elemental type(mp_real) function pow_mp_int64(x, y) result(r)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        call apply_2(c_pow, x, mp_exact(y), r)
    end function pow_mp_int64

    elemental logical function eq_mp_int64(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order == 0
    end function eq_mp_int64

    elemental logical function ne_mp_int64(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order /= 0
    end function ne_mp_int64

    elemental logical function lt_mp_int64(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order == -1
    end function lt_mp_int64

    elemental logical function le_mp_int64(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order <= 0
    end function le_mp_int64

    elemental logical function gt_mp_int64(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order == 1
    end function gt_mp_int64

    elemental logical function ge_mp_int64(x, y) result(holds)
        type(mp_real), intent(in) :: x
        integer(c_int64_t), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order == 0 .or. order == 1
    end function ge_mp_int64

    elemental type(mp_real) function add_mp_float(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        call apply_2(c_add, x, mp_exact(y), r)
    end function add_mp_float

    elemental type(mp_real) function sub_mp_float(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        call apply_2(c_sub, x, mp_exact(y), r)
    end function sub_mp_float

    elemental type(mp_real) function mul_mp_float(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        call apply_2(c_mul, x, mp_exact(y), r)
    end function mul_mp_float

    elemental type(mp_real) function div_mp_float(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        call apply_2(c_div, x, mp_exact(y), r)
    end function div_mp_float

    elemental type(mp_real) function pow_mp_float(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        call apply_2(c_pow, x, mp_exact(y), r)
    end function pow_mp_float

    elemental logical function eq_mp_float(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order == 0
    end function eq_mp_float

    elemental logical function ne_mp_float(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order /= 0
    end function ne_mp_float

    elemental logical function lt_mp_float(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order == -1
    end function lt_mp_float

    elemental logical function le_mp_float(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order <= 0
    end function le_mp_float

    elemental logical function gt_mp_float(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order == 1
    end function gt_mp_float

    elemental logical function ge_mp_float(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_float), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order == 0 .or. order == 1
    end function ge_mp_float

    elemental type(mp_real) function add_mp_double(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        call apply_2(c_add, x, mp_exact(y), r)
    end function add_mp_double

    elemental type(mp_real) function sub_mp_double(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        call apply_2(c_sub, x, mp_exact(y), r)
    end function sub_mp_double

    elemental type(mp_real) function mul_mp_double(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        call apply_2(c_mul, x, mp_exact(y), r)
    end function mul_mp_double

    elemental type(mp_real) function div_mp_double(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        call apply_2(c_div, x, mp_exact(y), r)
    end function div_mp_double

    elemental type(mp_real) function pow_mp_double(x, y) result(r)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        call apply_2(c_pow, x, mp_exact(y), r)
    end function pow_mp_double

    elemental logical function eq_mp_double(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order == 0
    end function eq_mp_double

    elemental logical function ne_mp_double(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order /= 0
    end function ne_mp_double

    elemental logical function lt_mp_double(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order == -1
    end function lt_mp_double

    elemental logical function le_mp_double(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order <= 0
    end function le_mp_double

    elemental logical function gt_mp_double(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order == 1
    end function gt_mp_double

    elemental logical function ge_mp_double(x, y) result(holds)
        type(mp_real), intent(in) :: x
        real(c_double), intent(in) :: y
        integer(c_int) :: order
        call compare(x, mp_exact(y), order)
        holds = order == 0 .or. order == 1
    end function ge_mp_double

    elemental type(mp_real) function add_int32_mp(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_add, mp_exact(x), y, r)
    end function add_int32_mp

    elemental type(mp_real) function sub_int32_mp(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_sub, mp_exact(x), y, r)
    end function sub_int32_mp

    elemental type(mp_real) function mul_int32_mp(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_mul, mp_exact(x), y, r)
    end function mul_int32_mp

    elemental type(mp_real) function div_int32_mp(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_div, mp_exact(x), y, r)
    end function div_int32_mp

    elemental type(mp_real) function pow_int32_mp(x, y) result(r)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_pow, mp_exact(x), y, r)
    end function pow_int32_mp

    elemental logical function eq_int32_mp(x, y) result(holds)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order == 0
    end function eq_int32_mp

    elemental logical function ne_int32_mp(x, y) result(holds)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order /= 0
    end function ne_int32_mp

    elemental logical function lt_int32_mp(x, y) result(holds)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order == -1
    end function lt_int32_mp

    elemental logical function le_int32_mp(x, y) result(holds)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order <= 0
    end function le_int32_mp

    elemental logical function gt_int32_mp(x, y) result(holds)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order == 1
    end function gt_int32_mp

    elemental logical function ge_int32_mp(x, y) result(holds)
        integer(c_int32_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order == 0 .or. order == 1
    end function ge_int32_mp

    elemental type(mp_real) function add_int64_mp(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_add, mp_exact(x), y, r)
    end function add_int64_mp

    elemental type(mp_real) function sub_int64_mp(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_sub, mp_exact(x), y, r)
    end function sub_int64_mp

    elemental type(mp_real) function mul_int64_mp(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_mul, mp_exact(x), y, r)
    end function mul_int64_mp

    elemental type(mp_real) function div_int64_mp(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_div, mp_exact(x), y, r)
    end function div_int64_mp

    elemental type(mp_real) function pow_int64_mp(x, y) result(r)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_pow, mp_exact(x), y, r)
    end function pow_int64_mp

    elemental logical function eq_int64_mp(x, y) result(holds)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order == 0
    end function eq_int64_mp

    elemental logical function ne_int64_mp(x, y) result(holds)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order /= 0
    end function ne_int64_mp

    elemental logical function lt_int64_mp(x, y) result(holds)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order == -1
    end function lt_int64_mp

    elemental logical function le_int64_mp(x, y) result(holds)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order <= 0
    end function le_int64_mp

    elemental logical function gt_int64_mp(x, y) result(holds)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order == 1
    end function gt_int64_mp

    elemental logical function ge_int64_mp(x, y) result(holds)
        integer(c_int64_t), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order == 0 .or. order == 1
    end function ge_int64_mp

    elemental type(mp_real) function add_float_mp(x, y) result(r)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_add, mp_exact(x), y, r)
    end function add_float_mp

    elemental type(mp_real) function sub_float_mp(x, y) result(r)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_sub, mp_exact(x), y, r)
    end function sub_float_mp

    elemental type(mp_real) function mul_float_mp(x, y) result(r)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_mul, mp_exact(x), y, r)
    end function mul_float_mp

    elemental type(mp_real) function div_float_mp(x, y) result(r)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_div, mp_exact(x), y, r)
    end function div_float_mp

    elemental type(mp_real) function pow_float_mp(x, y) result(r)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_pow, mp_exact(x), y, r)
    end function pow_float_mp

    elemental logical function eq_float_mp(x, y) result(holds)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order == 0
    end function eq_float_mp

    elemental logical function ne_float_mp(x, y) result(holds)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order /= 0
    end function ne_float_mp

    elemental logical function lt_float_mp(x, y) result(holds)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order == -1
    end function lt_float_mp

    elemental logical function le_float_mp(x, y) result(holds)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order <= 0
    end function le_float_mp

    elemental logical function gt_float_mp(x, y) result(holds)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order == 1
    end function gt_float_mp

    elemental logical function ge_float_mp(x, y) result(holds)
        real(c_float), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order == 0 .or. order == 1
    end function ge_float_mp

    elemental type(mp_real) function add_double_mp(x, y) result(r)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_add, mp_exact(x), y, r)
    end function add_double_mp

    elemental type(mp_real) function sub_double_mp(x, y) result(r)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_sub, mp_exact(x), y, r)
    end function sub_double_mp

    elemental type(mp_real) function mul_double_mp(x, y) result(r)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_mul, mp_exact(x), y, r)
    end function mul_double_mp

    elemental type(mp_real) function div_double_mp(x, y) result(r)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_div, mp_exact(x), y, r)
    end function div_double_mp

    elemental type(mp_real) function pow_double_mp(x, y) result(r)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        call apply_2(c_pow, mp_exact(x), y, r)
    end function pow_double_mp

    elemental logical function eq_double_mp(x, y) result(holds)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order == 0
    end function eq_double_mp

    elemental logical function ne_double_mp(x, y) result(holds)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order /= 0
    end function ne_double_mp

    elemental logical function lt_double_mp(x, y) result(holds)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order == -1
    end function lt_double_mp

    elemental logical function le_double_mp(x, y) result(holds)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order <= 0
    end function le_double_mp

    elemental logical function gt_double_mp(x, y) result(holds)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order == 1
    end function gt_double_mp

    elemental logical function ge_double_mp(x, y) result(holds)
        real(c_double), intent(in) :: x
        type(mp_real), intent(in) :: y
        integer(c_int) :: order
        call compare(mp_exact(x), y, order)
        holds = order == 0 .or. order == 1
    end function ge_double_mp
end module ibeta_mp_operators

!> Functions of MP numbers, each rounded once to the working precision.
module ibeta_mp_functions
    use ibeta_mp_bindings, only: function_of_1, function_of_2, function_of_3
    use ibeta_mp_type, only: mp_real, mp_exact, apply_1, apply_2, apply_3
    implicit none
    private

    public :: sqrt
    interface sqrt
        module procedure mp_sqrt
    end interface sqrt
    procedure(function_of_1), bind(c, name="ibeta_mp_sqrt") :: c_sqrt

    public :: exp
    interface exp
        module procedure mp_exp
    end interface exp
    procedure(function_of_1), bind(c, name="ibeta_mp_exp") :: c_exp

    public :: log
    interface log
        module procedure mp_log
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
        module procedure mp_gamma
    end interface gamma
    procedure(function_of_1), bind(c, name="ibeta_mp_gamma") :: c_gamma

    public :: log_gamma
    interface log_gamma
        module procedure mp_lngamma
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

    public :: ibeta_sin
    interface ibeta_sin
        module procedure mp_sin
    end interface ibeta_sin
    procedure(function_of_1), bind(c, name="ibeta_mp_sin") :: c_sin

    public :: ibeta_cos
    interface ibeta_cos
        module procedure mp_cos
    end interface ibeta_cos
    procedure(function_of_1), bind(c, name="ibeta_mp_cos") :: c_cos

    public :: ibeta_tan
    interface ibeta_tan
        module procedure mp_tan
    end interface ibeta_tan
    procedure(function_of_1), bind(c, name="ibeta_mp_tan") :: c_tan

    public :: ibeta_asin
    interface ibeta_asin
        module procedure mp_asin
    end interface ibeta_asin
    procedure(function_of_1), bind(c, name="ibeta_mp_asin") :: c_asin

    public :: ibeta_acos
    interface ibeta_acos
        module procedure mp_acos
    end interface ibeta_acos
    procedure(function_of_1), bind(c, name="ibeta_mp_acos") :: c_acos

    public :: ibeta_atan
    interface ibeta_atan
        module procedure mp_atan
    end interface ibeta_atan
    procedure(function_of_1), bind(c, name="ibeta_mp_atan") :: c_atan

    public :: ibeta_atan2
    interface ibeta_atan2
        module procedure mp_atan2
    end interface ibeta_atan2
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

    public :: ibeta_sinh
    interface ibeta_sinh
        module procedure mp_sinh
    end interface ibeta_sinh
    procedure(function_of_1), bind(c, name="ibeta_mp_sinh") :: c_sinh

    public :: ibeta_cosh
    interface ibeta_cosh
        module procedure mp_cosh
    end interface ibeta_cosh
    procedure(function_of_1), bind(c, name="ibeta_mp_cosh") :: c_cosh

    public :: ibeta_tanh
    interface ibeta_tanh
        module procedure mp_tanh
    end interface ibeta_tanh
    procedure(function_of_1), bind(c, name="ibeta_mp_tanh") :: c_tanh

    public :: ibeta_asinh
    interface ibeta_asinh
        module procedure mp_asinh
    end interface ibeta_asinh
    procedure(function_of_1), bind(c, name="ibeta_mp_asinh") :: c_asinh

    public :: ibeta_acosh
    interface ibeta_acosh
        module procedure mp_acosh
    end interface ibeta_acosh
    procedure(function_of_1), bind(c, name="ibeta_mp_acosh") :: c_acosh

    public :: ibeta_atanh
    interface ibeta_atanh
        module procedure mp_atanh
    end interface ibeta_atanh
    procedure(function_of_1), bind(c, name="ibeta_mp_atanh") :: c_atanh

    public :: ibeta_log10
    interface ibeta_log10
        module procedure mp_log10
    end interface ibeta_log10
    procedure(function_of_1), bind(c, name="ibeta_mp_log10") :: c_log10

    public :: ibeta_hypot
    interface ibeta_hypot
        module procedure mp_hypot
    end interface ibeta_hypot
    procedure(function_of_2), bind(c, name="ibeta_mp_hypot") :: c_hypot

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
end module ibeta_mp_functions

module ibeta
    use ibeta_constants
    use ibeta_statuses, only: ibeta_status, ibeta_message
    use ibeta_legacy
    use ibeta_doubles
    use ibeta_arrays
    use ibeta_texts
    use ibeta_mp_type
    use ibeta_mp_operators
    use ibeta_mp_functions
    implicit none
    public
    private :: mp_exact, apply_1, apply_2, apply_3, compare, identity, negation, mp_abs
    private :: words_of, from_words, working_size, failure, copy_failure
end module ibeta
