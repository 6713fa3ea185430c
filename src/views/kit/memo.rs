//! Keeps the last few costly values, so that a page can be made anew for each frame.

use std::sync::{Arc, Mutex, PoisonError};

pub struct Memo<K, V, const KEPT: usize = 6>(Mutex<Vec<(K, Arc<V>)>>);

impl<K: PartialEq, V, const KEPT: usize> Memo<K, V, KEPT> {
    pub fn get(&self, key: K, make: impl FnOnce() -> V) -> Arc<V> {
        let kept = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let known = kept().extract_if(.., |(own, _)| *own == key).next();
        let value = known.map_or_else(|| Arc::new(make()), |(_, value)| value);
        let mut kept = kept();
        kept.insert(0, (key, value.clone()));
        kept.truncate(KEPT);
        value
    }
}

impl<K, V, const KEPT: usize> Default for Memo<K, V, KEPT> {
    fn default() -> Self {
        Self(Mutex::new(Vec::new()))
    }
}
