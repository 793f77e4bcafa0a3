//! Numbers that may carry the symbol M.

use std::ops::{Add, Mul, Neg, Sub};

use num_traits::{Signed, Zero};

use super::Rational;

/// `plain + m·M`, where M is larger than any number. The field order makes `Ord` say so.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Value {
    pub m: Rational,
    pub plain: Rational,
}

impl Value {
    pub fn is_zero(&self) -> bool {
        self.m.is_zero() && self.plain.is_zero()
    }

    pub fn is_negative(&self) -> bool {
        if self.m.is_zero() { self.plain.is_negative() } else { self.m.is_negative() }
    }

    pub fn abs(self) -> Self {
        if self.is_negative() { -self } else { self }
    }
}

impl From<Rational> for Value {
    fn from(plain: Rational) -> Self {
        Self { m: Rational::zero(), plain }
    }
}

impl Neg for Value {
    type Output = Self;
    fn neg(self) -> Self {
        Self { m: -self.m, plain: -self.plain }
    }
}

impl Add for Value {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self { m: self.m + other.m, plain: self.plain + other.plain }
    }
}

impl Sub for Value {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self { m: self.m - other.m, plain: self.plain - other.plain }
    }
}

impl Mul<&Rational> for Value {
    type Output = Self;
    fn mul(self, factor: &Rational) -> Self {
        Self { m: self.m * factor, plain: self.plain * factor }
    }
}
