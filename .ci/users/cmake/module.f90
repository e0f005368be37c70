program with_module
  use, intrinsic :: iso_fortran_env, only: real64
  use ibeta, only: ibeta_cdf
  implicit none
  if (abs(ibeta_cdf(2.0_real64, 3.0_real64, 0.5_real64) - 0.6875_real64) > 0) error stop
end program with_module
