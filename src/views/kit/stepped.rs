//! A page apart from the window, which any thread can make at any of its steps.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::page::Page;
use super::study::Study;
use super::view::View;
use crate::base::messages::{Message, msg};
use crate::base::source::Source;

pub trait Stepped: Send + Sync {
    fn title(&self) -> Message;

    /// The text that the page's spans are in.
    fn source(&self) -> &Source;

    /// For a long run, the last that is known so far. A page without steps has 0.
    fn last_step(&self) -> u64;

    /// The first `most` places in a range at which stepping stops.
    fn stops(&self, range: RangeInclusive<u64>, most: usize) -> Vec<Option<u64>>;

    /// Hands over the page at each of some stops, which are in order. Nothing is the finished result.
    fn visit(&self, stops: &[Option<u64>], visitor: &mut dyn FnMut(Option<u64>, Page));
}

pub struct StudySteps {
    pub study: Arc<dyn Study>,
    pub view: View,
}

impl Stepped for StudySteps {
    fn title(&self) -> Message {
        let topics = self.study.topics(&self.view);
        msg!(topics.get(self.view.topic).map_or("slides-title", |topic| topic.title_key))
    }

    fn source(&self) -> &Source {
        self.study.source()
    }

    fn last_step(&self) -> u64 {
        self.study.page(&self.view).map_or(0, |page| page.steps as u64)
    }

    /// After a topic's last step comes its finished result.
    fn stops(&self, range: RangeInclusive<u64>, most: usize) -> Vec<Option<u64>> {
        let last = self.last_step();
        let steps = (*range.start()..=last.min(*range.end())).map(Some);
        steps.chain(range.contains(&last).then_some(None)).take(most).collect()
    }

    fn visit(&self, stops: &[Option<u64>], visitor: &mut dyn FnMut(Option<u64>, Page)) {
        for &stop in stops {
            if let Some(page) = self.study.page(&View { step: stop.map(|step| step as usize), ..self.view.clone() }) {
                visitor(stop, page);
            }
        }
    }
}
