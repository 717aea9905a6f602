//! The cache of one function: an automaton that reads a call one argument at a time.
//!
//! An *axis* turns an argument's key into a *letter*, which all the keys of one group share. The letter
//! chooses an edge of the current node, and the last edge holds the target. So the axes grow with the
//! types, and the nodes only with the groups.
//!
//! It learns from calls that missed. A node that is too narrow for a letter is replaced with a wider
//! copy, and is kept: an edge that still leads to it only causes a miss, whose lesson mends that edge.

use super::map::Map;
use super::node::{Edge, Edges, Letter, Node, Target};
use crate::hash::FastMap;
use crate::sync::{Mutex, const_fn, lock};
use std::ptr::NonNull;
use std::sync::OnceLock;

/// How many axes lie in the automaton itself, where the hit path finds them with no load.
const NEAR: usize = 4;

/// The letters for the answers to questions, before those of the axes.
const ANSWERS: [Letter; 2] = [Letter::nth(0), Letter::nth(1)];

/// Where the commonest calls start. Their first key leads straight to a node, or to the target if
/// it is their only one, so they must all have one length, above zero.
pub(crate) const SHORT_CUT: usize = 0;

/// What a lookup reads.
#[derive(Clone, Copy)]
pub(crate) struct Path<K> {
    /// [`SHORT_CUT`], or the key of a root.
    pub(crate) start: usize,
    pub(crate) len: usize,
    /// How many axes there are. The last one takes all further keys.
    pub(crate) axes: usize,
    /// Gives the key at a position.
    pub(crate) key: K,
}

/// One step of a call that missed. Equal lists of words stand for one state, or one group.
pub(crate) struct Step {
    pub(crate) state: Vec<u64>,
    pub(crate) input: Input,
}

pub(crate) enum Input {
    /// The path's key at this position is in this group.
    Key { group: Vec<u64> },
    /// Where the groups leave the target open, questions follow the keys.
    Answer(bool),
}

#[repr(C)] // What a hit reads stays together.
pub(crate) struct Automaton {
    short_cut: Map,
    near: [Map<Letter>; NEAR],
    roots: Map,
    far: OnceLock<Box<[Map<Letter>]>>,
    writer: Mutex<Option<Box<Writer>>>,
}

#[derive(Default)]
struct Writer {
    /// For each axis.
    letters: Vec<FastMap<Vec<u64>, Letter>>,
    /// For each state.
    nodes: FastMap<Vec<u64>, Edges>,
    replaced: Vec<Edges>,
}

/// Where the keys of a path lead.
enum End<'a> {
    Target(Option<Target>),
    Edge(&'a Edge),
}

impl Automaton {
    const_fn! {
        pub(crate) fn new() -> Self {
            Self {
                short_cut: Map::new(),
                near: [Map::new(), Map::new(), Map::new(), Map::new()],
                roots: Map::new(),
                far: OnceLock::new(),
                writer: Mutex::new(None),
            }
        }
    }

    /// The hit path. It leaves questions to [`Automaton::get`].
    #[inline(always)]
    pub(crate) fn peek(&self, path: Path<impl Fn(usize) -> usize>) -> Option<Target> {
        match self.follow(&path)? {
            End::Target(target) => target,
            End::Edge(edge) => edge.target(),
        }
    }

    /// It takes no lock, and asks for answers only if it needs them.
    #[inline(always)]
    pub(crate) fn get(
        &self,
        path: &Path<impl Fn(usize) -> usize>,
        answers: impl Iterator<Item = bool>,
    ) -> Option<Target> {
        match self.follow(path)? {
            End::Target(target) => target,
            End::Edge(edge) => edge.target().or_else(|| {
                answers
                    .into_iter()
                    .try_fold(edge, |edge, answer| edge.next()?.edge(ANSWERS[usize::from(answer)]))?
                    .target()
            }),
        }
    }

    #[inline(always)]
    fn follow(&self, path: &Path<impl Fn(usize) -> usize>) -> Option<End<'_>> {
        let (map, key, mut position) = match path.start {
            SHORT_CUT => (&self.short_cut, (path.key)(0), 1),
            root => (&self.roots, root, 0),
        };
        let word = map.get(key)?;
        if path.start == SHORT_CUT && path.len == 1 {
            return Some(End::Target(NonNull::new(word.cast_mut())));
        }
        // SAFETY: for any other path, `learn` stores a node there, and the writer keeps every node.
        let mut node = unsafe { Node::from_word(word) };
        if path.len == 0 {
            return node.edge(ANSWERS[0]).map(End::Edge);
        }
        loop {
            let (axis, key) = (self.axis(position.min(path.axes - 1))?, (path.key)(position));
            let edge = node.edge(axis.get(key)?)?;
            position += 1;
            if position == path.len {
                return Some(End::Edge(edge));
            }
            node = edge.next()?;
        }
    }

    #[inline(always)]
    fn axis(&self, index: usize) -> Option<&Map<Letter>> {
        if index < NEAR { Some(&self.near[index]) } else { self.far.get()?.get(index - NEAR) }
    }

    /// Takes a step for each key of the path, and then any answers. A path with no keys takes the answer `false`.
    ///
    /// # Safety
    /// Every path of this automaton that starts at [`SHORT_CUT`], in lookups too, has the same length.
    pub(crate) unsafe fn learn(&self, path: &Path<impl Fn(usize) -> usize>, steps: Vec<Step>, target: Target) {
        assert!(steps.len() >= path.len.max(1));
        self.far.get_or_init(|| (NEAR..path.axes).map(|_| Map::new()).collect());
        let mut writer = lock(&self.writer);
        let writer = writer.get_or_insert_default();
        writer.letters.resize_with(path.axes, FastMap::default);

        // From the end, so that an edge leads only to what is complete.
        let mut next = None;
        for (position, Step { state, input }) in steps.into_iter().enumerate().rev() {
            if position == 0 && path.start == SHORT_CUT {
                assert_eq!(next.is_none(), path.len == 1, "one key leaves no question");
                return self.short_cut.insert((path.key)(0), next.unwrap_or(target.as_ptr()));
            }
            let letter = match input {
                Input::Answer(answer) => ANSWERS[usize::from(answer)],
                Input::Key { group } => {
                    let axis = position.min(path.axes - 1);
                    let unused = Letter::nth(ANSWERS.len() + writer.letters[axis].len());
                    let letter = *writer.letters[axis].entry(group).or_insert(unused);
                    self.axis(axis).expect("the axes have been made").insert((path.key)(position), letter);
                    letter
                }
            };
            let node = writer.node(state, letter);
            let edge = node.edge(letter).expect("the node has room for the letter");
            match next.replace(node.word()) {
                // SAFETY: the writer keeps every node for as long as the automaton lasts.
                Some(next) => unsafe { edge.set_next(next) },
                None => edge.set_target(target),
            }
        }
        self.roots.insert(path.start, next.expect("there is a step"));
    }

    /// While an automaton is hidden, it keeps what it has learnt but every lookup misses.
    pub(crate) fn set_hidden(&self, is_hidden: bool) {
        self.short_cut.set_hidden(is_hidden);
        self.roots.set_hidden(is_hidden);
    }
}

impl Writer {
    /// The node of a state, with room for the letter.
    fn node(&mut self, state: Vec<u64>, letter: Letter) -> &Edges {
        let node = self.nodes.entry(state).or_insert_with(|| Edges::new(letter, None));
        if node.edge(letter).is_none() {
            let wider = Edges::new(letter, Some(node));
            self.replaced.push(std::mem::replace(node, wider));
        }
        node
    }
}
