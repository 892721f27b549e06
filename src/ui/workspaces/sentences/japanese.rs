//! The workspace's help texts that quote Japanese.

pub const SENTENCE_HINT: &str =
    "A sentence or a paragraph: 子供は母が焼いたパンを食べた。 Or X-ga Y-wo tabe-sase-rareru";

pub const COMMANDS_HELP: &str = "A code's commands apply at once. が>に/によって changes a marker, >が[causer] adds a slot, \
    and が2 is a second が. A code is blocked if the frame lacks a marker that it changes, or would get a second を.";

pub const EXAMPLE: &str =
    "子供は母が店で買ったパンを食べて、学校へ行った。姉は弟に窓を開けてもらいました。この本は多くの人に読まれている。";
