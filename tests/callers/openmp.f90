! Threads that meet empty caches together get what one thread gets, and each has its own status.
program openmp
  use, intrinsic :: iso_c_binding
  use omp_lib, only: omp_get_num_threads
  implicit none
  include 'every_export.fi'
  integer, parameter :: calls = 24, words = 60
  integer, external :: ibeta_status
  integer(c_int64_t) :: digests(0:argument_sets - 1)
  integer :: together(words, calls), alone(words), i
  logical :: failed(calls)

  call silence_errors()
  !$omp parallel num_threads(4)
  if (omp_get_num_threads() < 2) error stop 'no threads'
  !$omp do schedule(static, 1)
  do i = 1, calls
    call compute(i, together(:, i))
    failed(i) = ibeta_status() /= 0
  end do
  !$omp do schedule(static, 1)
  do i = 0, argument_sets - 1
    digests(i) = call_every_export(i, c_null_funptr, c_null_ptr)
  end do
  !$omp end parallel

  do i = 1, calls
    call compute(i, alone)
    if (any(alone /= together(:, i))) error stop 'IBETA2 differs'
    if (failed(i) .neqv. mod(i, 3) == 0) error stop 'the status is shared'
  end do
  do i = 0, argument_sets - 1
    if (digests(i) /= call_every_export(i, c_null_funptr, c_null_ptr)) error stop 'a digest differs'
  end do

contains

  ! Every third call has a bad X.
  subroutine compute(i, ans)
    integer, intent(in) :: i
    integer, intent(out) :: ans(words)
    call ibeta2(i * 1.7d0, 9.1d0, merge(2d0, 0.6d0, mod(i, 3) == 0), 4 * (words - 3), words, ans)
  end subroutine compute
end program openmp
