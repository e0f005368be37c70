//! Seeded random numbers whose sequence no platform or dependency update changes.

/// The SplitMix64 generator, with the distributions that the families draw from.
#[derive(Clone, Debug)]
pub struct Rng(u64);

impl Rng {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    pub fn next_u64(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    /// Uniform strictly between 0 and 1.
    pub fn unit(&mut self) -> f64 {
        (self.next_u64() >> 11).max(1) as f64 / (1u64 << 53) as f64
    }

    pub fn uniform(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.unit()
    }

    /// An integer from `low` to `high`, both included.
    pub fn int(&mut self, low: i64, high: i64) -> i64 {
        let count = u128::from(high.abs_diff(low)) + 1;
        low.wrapping_add(((u128::from(self.next_u64()) * count) >> 64) as i64)
    }

    pub fn coin(&mut self) -> bool {
        self.next_u64() >> 63 == 1
    }

    pub fn choose<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.int(0, items.len() as i64 - 1) as usize].clone()
    }

    /// Ten to a power that is uniform from `low` to `high`.
    pub fn decades(&mut self, low: f64, high: f64) -> f64 {
        libm::pow(10.0, self.uniform(low, high))
    }

    pub fn exponential(&mut self) -> f64 {
        -libm::log(self.unit())
    }

    pub fn normal(&mut self) -> f64 {
        (2.0 * self.exponential()).sqrt() * libm::cos(std::f64::consts::TAU * self.unit())
    }

    /// A gamma variate of scale 1, by Marsaglia and Tsang's rejection.
    pub fn gamma(&mut self, shape: f64) -> f64 {
        if shape < 1.0 {
            return self.gamma(shape + 1.0) * libm::pow(self.unit(), 1.0 / shape);
        }
        let d = shape - 1.0 / 3.0;
        loop {
            let z = self.normal();
            let root = 1.0 + z / (9.0 * d).sqrt();
            let v = root * root * root;
            if v > 0.0 && -self.exponential() < z * z / 2.0 + d * (1.0 - v + libm::log(v)) {
                return d * v;
            }
        }
    }

    pub fn beta(&mut self, p: f64, q: f64) -> f64 {
        let part = self.gamma(p);
        part / (part + self.gamma(q))
    }
}
