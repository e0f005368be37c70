//! True results, and their rounding to each format.

use std::fmt::{self, Debug, Formatter};

use super::number::{Kind, Number};
use crate::arith::{Ball, Enclosure, Exact, Quantity};
use crate::format::{Double, Format, Grid, Hex, Point, Rounded, Status, Text, Words};
use crate::{Error, Rounding, ladder};

/// A true result, not yet rounded. Each `to_` method computes it as far as its format needs.
///
/// ```
/// use ibeta::Rounding;
/// use ibeta::precise::{Number, Value};
///
/// let mut value = Value::from("2/3".parse::<Number>()?);
/// assert_eq!(value.to_text(3)?.value, "6.67e-01");
/// assert_eq!(value.to_hex(9)?.value, "0x1.55p-1");
/// assert_eq!(value.to_f64().value, 2.0 / 3.0);
/// assert_eq!(value.rounding(Rounding::Down).to_words(3)?.value, [1, 0, 6666]);
/// # Ok::<(), ibeta::Error>(())
/// ```
pub struct Value {
    source: Source,
    rounding: Rounding,
}

enum Source {
    Quantity(Box<dyn Quantity>),
    /// A value that depends on how results are rounded, as the quantile of a count does; or one
    /// that is sought only within the range of the format.
    ByRounding(Box<ByRounding>),
    /// An infinity or a NaN.
    Special(f64),
}

type ByRounding = dyn Fn(Grid, Rounding) -> Result<Box<dyn Quantity>, Error>;

/// The numbers of a grid, whatever its format's range.
struct OnGrid(Grid);

impl Format for OnGrid {
    type Output = Number;

    fn grid(&self) -> Grid {
        self.0
    }

    fn write(&self, point: &Point, _: Rounding) -> Result<Rounded<Number>, Error> {
        Ok(Rounded::correct(Number(Kind::Finite(self.0.value(point)))))
    }

    fn write_special(&self, special: f64) -> Result<Number, Error> {
        Ok(special.into())
    }
}

impl Value {
    pub(crate) fn by_rounding(
        make: impl Fn(Grid, Rounding) -> Result<Box<dyn Quantity>, Error> + 'static,
    ) -> Self {
        Self {
            source: Source::ByRounding(Box::new(make)),
            rounding: Rounding::Nearest,
        }
    }

    /// The number that a format with this grid would hold.
    pub(crate) fn on_grid(&mut self, grid: Grid) -> Result<Number, Error> {
        match self.round(&OnGrid(grid))? {
            Rounded {
                status: Status::Undecided,
                ..
            } => Err(Error::Undecided { value: f64::NAN }),
            rounded => Ok(rounded.value),
        }
    }

    /// The value as a double. An undecided rounding comes as an error, with its value.
    pub(crate) fn double_or_error(&mut self) -> Result<f64, Error> {
        let Rounded { value, status } = self.round(&Double)?;
        match status {
            Status::Undecided => Err(Error::Undecided { value }),
            Status::Correct | Status::Underflow => Ok(value),
        }
    }

    /// What the ladder would enclose for a double. Without a finite result, it says nothing.
    pub(crate) fn into_quantity(self) -> Box<dyn Quantity> {
        let quantity = match self.source {
            Source::Quantity(quantity) => Some(quantity),
            Source::ByRounding(make) => make(Double.grid(), self.rounding).ok(),
            Source::Special(_) => None,
        };
        quantity.unwrap_or_else(|| Box::new(Enclosure::Ball(Ball::indeterminate())))
    }

    pub(crate) fn boxed(quantity: Box<dyn Quantity>) -> Self {
        Self {
            source: Source::Quantity(quantity),
            rounding: Rounding::Nearest,
        }
    }

    pub(crate) fn new(quantity: impl Quantity + 'static) -> Self {
        Self::boxed(Box::new(quantity))
    }

    pub(crate) fn exact(value: Exact) -> Self {
        Self::new(Enclosure::Exact(value))
    }

    /// The same value, to be rounded in this direction. Until this is called, the direction is
    /// that of the function's [`Options`](crate::Options), or to nearest if it took none.
    #[must_use]
    pub fn rounding(self, rounding: Rounding) -> Self {
        Self { rounding, ..self }
    }

    fn round<F: Format>(&mut self, format: &F) -> Result<Rounded<F::Output>, Error> {
        match &mut self.source {
            Source::Quantity(quantity) => ladder::round(&mut **quantity, format, self.rounding),
            Source::ByRounding(make) => ladder::round(
                &mut *make(format.grid(), self.rounding)?,
                format,
                self.rounding,
            ),
            Source::Special(special) => format.write_special(*special).map(Rounded::correct),
        }
    }

    /// The value as a double, with subnormals and overflow as in IEEE 754. If the highest
    /// precision cannot place it at all, it is NaN with [`Status::Undecided`].
    pub fn to_f64(&mut self) -> Rounded<f64> {
        self.round(&Double).unwrap_or(Rounded {
            value: f64::NAN,
            status: Status::Undecided,
        })
    }

    /// The value as an MP number of `size` words: see [`Number::from_words`]. Zero is all zeros.
    ///
    /// # Errors
    ///
    /// [`Error::Limit`] unless `size` is from 3 to [`MAX_WORDS`](crate::precise::MAX_WORDS);
    /// [`Error::Overflow`] or [`Error::Infinite`] if the words cannot hold the value.
    pub fn to_words(&mut self, size: usize) -> Result<Rounded<Vec<i32>>, Error> {
        self.round(&Words::new(size)?)
    }

    /// The value as printf's `%.*e` would write it with `digits` significant digits.
    ///
    /// # Errors
    ///
    /// [`Error::Limit`] unless `digits` is from 1 to [`MAX_DIGITS`](crate::precise::MAX_DIGITS);
    /// [`Error::Overflow`] if the exponent would have more than 16 digits.
    pub fn to_text(&mut self, digits: usize) -> Result<Rounded<String>, Error> {
        self.round(&Text::new(digits)?)
    }

    /// The value with `bits` significant bits, as a C hex float that begins `0x1`, or `0x0` for 0.
    ///
    /// # Errors
    ///
    /// [`Error::Limit`] unless `bits` is from 1 to [`MAX_BITS`](crate::precise::MAX_BITS);
    /// [`Error::Overflow`] if the exponent would have more than 16 digits.
    pub fn to_hex(&mut self, bits: usize) -> Result<Rounded<String>, Error> {
        self.round(&Hex::new(bits)?)
    }
}

impl From<Number> for Value {
    fn from(number: Number) -> Self {
        match number.0 {
            Kind::Finite(exact) => Self::exact(exact),
            Kind::Special(special) => Self {
                source: Source::Special(special),
                rounding: Rounding::Nearest,
            },
        }
    }
}

impl Debug for Value {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Value")
            .field("rounding", &self.rounding)
            .finish_non_exhaustive()
    }
}
