//! Distinct index types, so that the number of a token is never taken for the number of a node.

/// Declares an index into a `Vec` of the given item.
macro_rules! index_type {
    ($(#[$doc:meta])* $name:ident for $item:ty) => {
        $crate::base::index::index_type!($(#[$doc])* $name(u32) for $item);
    };
    ($(#[$doc:meta])* $name:ident($number:ty) for $item:ty) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name($number);

        impl $name {
            pub const fn new(index: usize) -> Self {
                Self(index as $number)
            }

            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl std::ops::Index<$name> for Vec<$item> {
            type Output = $item;

            fn index(&self, id: $name) -> &$item {
                &self[id.index()]
            }
        }

        impl std::ops::IndexMut<$name> for Vec<$item> {
            fn index_mut(&mut self, id: $name) -> &mut $item {
                &mut self[id.index()]
            }
        }
    };
}

pub(crate) use index_type;

/// For the lists that an index points into. The largest programs fit in memory only if these do not double.
pub trait Arena<T> {
    /// As `push`, but a long list grows by an eighth.
    fn add(&mut self, item: T);
}

impl<T> Arena<T> for Vec<T> {
    #[inline(always)]
    fn add(&mut self, item: T) {
        const LONG: usize = 1 << 20;
        if self.len() == self.capacity() && self.len() >= LONG {
            self.reserve_exact(self.len() / 8);
        }
        self.push(item);
    }
}
