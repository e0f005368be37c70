! A Fortran program with a part in C, each calling the library in its own way.
program mixed
  use, intrinsic :: iso_c_binding, only: c_int
  implicit none
  interface
    integer(c_int) function c_part() bind(c)
      import
    end function c_part
  end interface
  integer :: ans(4)
  character(len=40) :: message

  if (c_part() /= 0) error stop 'the part in C'
  call ibeta2(2d0, 3d0, 0.5d0, 8, 4, ans)
  call ibeta_message(message)
  if (any(ans /= [1, 0, 6875, 0]) .or. index(message, 'digits were lost') == 0) error stop 'the part in Fortran'
end program mixed
