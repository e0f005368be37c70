! Built plain, with traps and with -Ofast. Each build must print the same, and no note at STOP.
program host_flags
  use, intrinsic :: iso_c_binding
  implicit none
  include 'every_export.fi'
  ! As bits: 2**(-530), and its square, which is subnormal.
  integer(8), parameter :: small = shiftl(1023_8 - 530, 52), subnormal = shiftl(1_8, 14)
  real(8) :: value, root
  integer :: set, ier

  call ibeta1(2d0, 1d0, transfer(small, value), 16, value)
  if (transfer(value, small) /= subnormal) error stop 'a subnormal result'
  call pbeta(2d0, 1d0, value, root, ier)
  if (transfer(root, small) /= small) error stop 'a subnormal argument'

  call silence_errors()
  do set = 0, argument_sets - 1
    print *, call_every_export(set, c_null_funptr, c_null_ptr)
  end do
  stop
end program host_flags
