//! What the model looks at, and how it is put into words.

use super::category::Key;
use smallvec::SmallVec;

/// A kind of evidence. The reasons for a confidence are given by topic.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    Nouns,
    Classes,
    Agency,
    Type,
    Endings,
    Competition,
    Fillers,
    Translations,
    VerbClasses,
    Roles,
    Stems,
    Verdicts,
    Affix,
    Recurrence,
    Sentences,
    Name,
    OtherMappings,
    Caution,
}

impl Topic {
    /// In words, for evidence that adds these log-odds.
    pub fn phrase(self, log_odds: f64) -> &'static str {
        let (in_favour, against) = match self {
            Self::Nouns => ("the example nouns are alike, or telling", "the example nouns have little in common"),
            Self::Classes => {
                ("the mapped slots take close, specific classes", "the mapped slots' classes are vague or far apart")
            }
            Self::Agency => {
                ("agents stay agents, and things stay things", "what is agent-like in one frame is not in the other")
            }
            Self::Type => {
                ("this change of markers is likelier than most", "this change of markers is less likely than most")
            }
            Self::Endings => ("these verb endings favour this change", "these verb endings do not favour this change"),
            Self::Competition => ("few other frames could be the partner", "other frames could well be the partner"),
            Self::Fillers => ("the fillers are shared", "the fillers differ"),
            Self::Translations => ("they share a translation", "their translations differ"),
            Self::VerbClasses => ("they are in one verb class", "they are in different verb classes"),
            Self::Roles => ("the mapped slots have the same roles", "the mapped slots have different roles"),
            Self::Stems => ("unrelated words have alternated here", "the words are unrelated"),
            Self::Verdicts => {
                ("links between these verbs were accepted", "links of these frames or verbs were rejected")
            }
            Self::Affix => ("the verb's form suits this change", "the verb's form does not suit this change"),
            Self::Recurrence => ("other verbs differ in the same way", "few other verbs differ in this way"),
            Self::Sentences => ("the numbers of sentences suit a link", "the numbers of sentences do not suit a link"),
            Self::Name => ("it is a named type", "its type has no name"),
            Self::OtherMappings => ("no other mapping comes close", "the slots could be mapped in another way"),
            Self::Caution => ("it has much to go on", "it has too little to go on to be surer"),
        };
        if log_odds > 0.0 { in_favour } else { against }
    }
}

/// Each line gives a feature, its name in the weights file, its topic, and its assumed weight if it has one.
macro_rules! features {
    ($($(#[$doc:meta])* $variant:ident $name:literal $topic:ident $(= $assumed:literal)?,)*) => {
        /// A number that every link has. Means, minima and maxima run over the mapped slots.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Feature {
            $($(#[$doc])* $variant,)*
        }

        impl Feature {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            pub fn topic(self) -> Topic {
                match self { $(Self::$variant => Topic::$topic,)* }
            }

            /// The starting weight of a feature that the training dictionary cannot speak to.
            pub fn assumed_weight(self) -> Option<f64> {
                match self { $(Self::$variant => None$(.or(Some($assumed)))?,)* }
            }
        }
    };
}

features! {
    Bias "bias" Type,
    /// Mean overlap of the example nouns, by rarity.
    SimilarNouns "similar-nouns" Nouns,
    ClosestNouns "closest-nouns" Nouns,
    RareNouns "rare-nouns" Nouns,
    /// Mean cohesion of the best common class, over 10.
    CommonClass "common-class" Classes,
    /// Least Lin similarity.
    WeakestSlot "weakest-slot" Classes,
    /// The paper's negative terms, over 10.
    ClassesClash "classes-clash" Classes,
    AgencyGap "agency-gap" Agency,
    AgentKept "agent-kept" Agency,
    SubjectDeleted "subject-deleted" Type,
    SlotsDeleted "slots-deleted" Type,
    MarkersChanged "markers-changed" Type,
    /// How well the type keeps its nouns with the lexicon's other words.
    RegularType "regular-type" Type,
    SameVerbSubjectDeleted "same-verb-subject-deleted" Endings,
    OtherVerbSubjectKept "other-verb-subject-kept" Endings,
    /// ln of the number of frames related to the base, over 8.
    Crowding "crowding" Competition,
    CrowdingNouns "crowding-nouns" Nouns,
    CrowdingClasses "crowding-classes" Classes,
    DerivedFrames "derived-frames" Competition,
    /// The base's own word has a frame with the derived frame's markers.
    BaseWordHasShape "base-word-has-shape" Competition,
    /// How far its plain fit is behind the best for the derived frame.
    BetterBase "better-base" Competition,
    Unrelated "unrelated" Stems,
    /// How many slots are added, deleted or changed. From here to the fillers, the features are those of `general`.
    Steps "steps" Type,
    NeedlessSteps "needless-steps" Type,
    AddsAndDeletes "adds-and-deletes" Type,
    IntransitiveBase "intransitive-base" Type,
    /// One verb changes its subject, in a language that has affixes for that.
    UnmarkedVoice "unmarked-voice" Affix,
    OtherVerb "other-verb" Affix,
    AffixKeepsOrder "affix-keeps-order" Affix,
    /// By the share of all verbs that have the affix.
    ProductiveAffix "productive-affix" Affix,
    ReliableAffix "reliable-affix" Affix,
    /// It adds a subject, by an affix that is rarer than another that adds a slot. At most 0.
    LesserCausative "lesser-causative" Affix,
    /// By the share of verbs that have two frames with the same difference.
    RecursInVerbs "recurs-in-verbs" Recurrence,
    RecursWithAffix "recurs-with-affix" Recurrence,
    /// These five are ln of a count of the verb's frames.
    SameVerbFrames "same-verb-frames" Competition,
    PlainVerbFrames "plain-verb-frames" Competition,
    AffixedVerbFrames "affixed-verb-frames" Competition,
    BaseTwins "base-twins" Competition,
    DerivedTwins "derived-twins" Competition,
    Polysemy "polysemy" Competition,
    /// By its sentences, against those of the verb's other frames.
    BaseSentences "base-sentences" Sentences,
    BaseUnattested "base-unattested" Sentences,
    DerivedUnattested "derived-unattested" Sentences,
    NamedType "named-type" Name = 3.5,
    /// Slots that share a role are not mapped to each other.
    RolesUnmapped "roles-unmapped" Roles = -3.0,
    /// In frames without roles, slots that have the same restrictions are not mapped to each other.
    RestrictionsUnmapped "restrictions-unmapped" Classes = -3.0,
    /// The base looks derived itself: its subject's role is not the subject's in another frame of the verb.
    PromotedBase "promoted-base" Roles = -1.0,
    /// One participant is deleted and another added.
    RolesExchanged "roles-exchanged" Roles = -2.0,
    /// A slot with fillers is added or deleted, as between an idiom and the plain verb.
    FillersUnmapped "fillers-unmapped" Fillers = -2.0,
    FillersShared "fillers-shared" Fillers = 2.0,
    FillersClash "fillers-clash" Fillers = -4.0,
    SameTranslation "same-translation" Translations = 1.5,
    OtherTranslation "other-translation" Translations = -0.5,
    SameVerbClass "same-verb-class" VerbClasses = 2.5,
    OtherVerbClass "other-verb-class" VerbClasses = -2.5,
    /// Two verbs of one class have the same frame.
    ClassMates "class-mates" Type = -8.0,
    RolesAgree "roles-agree" Roles = 1.0,
    RolesClash "roles-clash" Roles = -2.5,
    /// These four are ln(1 + count) of verdicts on other links.
    DerivedRejected "derived-rejected" Verdicts = -0.5,
    BaseRejected "base-rejected" Verdicts = -0.8,
    VerbsRejected "verbs-rejected" Verdicts = -0.5,
    VerbsAccepted "verbs-accepted" Verdicts = 0.8,
}

pub const FEATURES: usize = Feature::ALL.len();

impl Feature {
    /// Those whose weights are fitted on the training dictionary, and not assumed.
    pub fn measured() -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied().filter(|feature| feature.assumed_weight().is_none())
    }
}

/// All that the model knows of one link.
#[derive(Clone, Debug)]
pub struct Features {
    values: [f64; FEATURES],
    /// A category that holds twice is here twice.
    pub keys: SmallVec<[Key; 10]>,
    /// The sum of the weighted features and categories is multiplied by this.
    pub sharpness: f64,
}

impl Default for Features {
    fn default() -> Self {
        Self { values: [0.0; FEATURES], keys: SmallVec::new(), sharpness: 1.0 }
    }
}

impl Features {
    pub fn values(&self) -> &[f64; FEATURES] {
        &self.values
    }
}

impl std::ops::Index<Feature> for Features {
    type Output = f64;

    fn index(&self, feature: Feature) -> &f64 {
        &self.values[feature as usize]
    }
}

impl std::ops::IndexMut<Feature> for Features {
    fn index_mut(&mut self, feature: Feature) -> &mut f64 {
        &mut self.values[feature as usize]
    }
}
