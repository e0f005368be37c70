//! `+`, `-` and `*`, for series and references to them.

use std::iter::Sum;
use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use crate::error::Result;
use crate::series::Series;
use crate::truncation::Truncation;

#[track_caller]
fn within_limits<T>(result: Result<T>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}

impl AddAssign<&Series> for Series {
    #[track_caller]
    fn add_assign(&mut self, other: &Series) {
        within_limits(self.accumulate(other, false));
    }
}

impl SubAssign<&Series> for Series {
    #[track_caller]
    fn sub_assign(&mut self, other: &Series) {
        within_limits(self.accumulate(other, true));
    }
}

impl MulAssign<&Series> for Series {
    #[track_caller]
    fn mul_assign(&mut self, other: &Series) {
        *self = within_limits(self.try_mul(other, &Truncation::NONE));
    }
}

/// An operator's other forms, from its assignment with a reference.
macro_rules! other_forms {
    ($Operator:ident $operate:ident, $Assign:ident $assign:ident) => {
        impl $Assign for Series {
            #[track_caller]
            fn $assign(&mut self, other: Series) {
                self.$assign(&other);
            }
        }
        other_forms!($Operator $operate $assign: Series, Series);
        other_forms!($Operator $operate $assign: Series, &Series);
        other_forms!($Operator $operate $assign: &Series, Series);
        other_forms!($Operator $operate $assign: &Series, &Series);
    };
    ($Operator:ident $operate:ident $assign:ident: Series, $Right:ty) => {
        impl $Operator<$Right> for Series {
            type Output = Series;
            #[track_caller]
            fn $operate(mut self, other: $Right) -> Series {
                self.$assign(other);
                self
            }
        }
    };
    ($Operator:ident $operate:ident $assign:ident: &Series, $Right:ty) => {
        impl $Operator<$Right> for &Series {
            type Output = Series;
            #[track_caller]
            fn $operate(self, other: $Right) -> Series {
                self.clone().$operate(other)
            }
        }
    };
}

other_forms!(Add add, AddAssign add_assign);
other_forms!(Sub sub, SubAssign sub_assign);
other_forms!(Mul mul, MulAssign mul_assign);

impl Neg for Series {
    type Output = Series;
    fn neg(mut self) -> Series {
        self.negate();
        self
    }
}

impl Neg for &Series {
    type Output = Series;
    fn neg(self) -> Series {
        -self.clone()
    }
}

impl Sum for Series {
    fn sum<I: Iterator<Item = Series>>(terms: I) -> Series {
        terms.fold(Series::zero(), Add::add)
    }
}
