//! Renaming a role, a marker, a language of glosses or a value, in the frames and in all else that names it.

use super::transaction::{Outcome, Transaction, refuse};
use crate::lexicon::{
    Change, ColumnName, Correspondence, Fingerprint, Frame, Language, LanguageCode, Lexicon, Link, Marker, NamedType,
    Pattern, Renaming, Restriction, Settings, SlotChange, Subject, VerbPattern, Vocabulary, Word, marker_text,
};
use crate::lists::sorted_set;

impl Transaction<'_> {
    pub(super) fn rename(&mut self, renaming: &Renaming) -> Outcome {
        if let Some(objection) = renaming.vocabulary.objection_to(&renaming.new) {
            return refuse(objection);
        }
        if renaming.old == renaming.new {
            return Ok(());
        }

        let before = self.lexicon.clone();
        // A closed list must have the new value before a frame can.
        self.change_settings(|settings| {
            rename_in_lists(renaming, settings);
            rename_in_views(renaming, settings);
        });
        for word in before.words() {
            let mut defaults = word.defaults.clone();
            renaming.in_details(&mut defaults);
            if defaults != word.defaults {
                self.change(Change::word(Word { defaults, ..Word::clone(word) }));
            }
        }
        self.rename_in_frames(renaming, &before)?;

        if let Vocabulary::Markers(code) = &renaming.vocabulary {
            self.rename_in_patterns(renaming, code);
            self.rename_in_test_sentences(renaming, code);
            if !renaming.joins_two(&before) {
                self.keep_judgements_fresh(&before);
            }
        }
        Ok(())
    }

    fn rename_in_frames(&mut self, renaming: &Renaming, before: &Lexicon) -> Outcome {
        let renamed = |frame: &Frame| renaming.in_frame(frame, before.settings());
        let frames = before.unordered_entries().filter_map(|entry| before.frame(&entry.id));
        let changed: Vec<_> = frames.filter(|frame| renamed(frame) != *frame).map(|frame| frame.id).collect();

        // A derived frame in another language must not inherit the new name. Bases go first, so that the others do.
        let mut touched = sorted_set(changed.iter().chain(changed.iter().flat_map(|id| before.descendants(id))));
        touched.sort_by_cached_key(|id| before.ancestors(id).count());
        for frame in touched.into_iter().filter_map(|id| before.frame(id)) {
            let wanted = renamed(&frame);
            for (old, new) in frame.arguments.iter().zip(wanted.arguments.iter()) {
                if old.restrictions != new.restrictions && !new.restrictions.iter().all(can_be_written) {
                    return refuse(format!(
                        "A restriction of {} cannot name the marker “{}”.",
                        frame.name(),
                        renaming.new
                    ));
                }
            }
            self.set_frame(&wanted)?;
        }
        Ok(())
    }

    /// Named types and rejected drafts belong to no language. While another has the old marker, they stay for it too.
    fn rename_in_patterns(&mut self, renaming: &Renaming, code: &LanguageCode) {
        let others = self.lexicon.settings().languages.iter().filter(|language| language.code != *code);
        let mut values = others.flat_map(|other| self.lexicon.values_in_use(&Vocabulary::Markers(other.code.clone())));
        let is_still_used = values.any(|used| used.value == renaming.old);

        self.change_settings(|settings| {
            let mut types: Vec<NamedType> = Vec::new();
            for named in &settings.types {
                let renamed = renamed_pattern(renaming, &named.pattern);
                for pattern in is_still_used.then(|| named.pattern.clone()).into_iter().chain([renamed]) {
                    if types.iter().all(|earlier| earlier.pattern != pattern) {
                        types.push(NamedType { name: named.name.clone(), pattern });
                    }
                }
            }
            settings.types = types;

            let drafts = &mut settings.rejected_drafts;
            let renamed: Vec<VerbPattern> = drafts.iter().map(|draft| renamed_draft(renaming, draft)).collect();
            drafts.retain(|_| is_still_used);
            drafts.extend(renamed);
        });
    }

    fn rename_in_test_sentences(&mut self, renaming: &Renaming, code: &LanguageCode) {
        let mut grammar = self.lexicon.grammar().clone();
        for test in grammar.tests.iter_mut() {
            let frame = self.lexicon.frame(&test.frame);
            if frame.is_some_and(|frame| self.lexicon.settings().language_of(&frame.word).code == *code) {
                test.cases = test.cases.iter().map(|case| renaming.of(case.as_ref()).into()).collect();
            }
        }
        self.change(Change::Grammar(grammar.into()));
    }

    /// Verdicts and sampled items that stood for their frames `before` go on doing so.
    fn keep_judgements_fresh(&mut self, before: &Lexicon) {
        let after = self.lexicon.clone();
        let refresh = |link: &Link, seen: &mut Fingerprint| {
            if before.fingerprint(link) == Some(*seen) {
                *seen = after.fingerprint(link).unwrap_or(*seen);
            }
        };

        for (link, verdicts) in before.verdicts() {
            let mut verdicts = verdicts.clone();
            for verdict in &mut verdicts {
                refresh(link, &mut verdict.seen);
            }
            self.change(Change::Verdicts(link.clone(), verdicts));
        }

        let mut samples = before.samples().to_vec();
        for item in samples.iter_mut().flat_map(|sample| sample.items.iter_mut()) {
            if let Subject::Alternation { link, seen, .. } = &mut item.subject {
                refresh(link, seen);
            }
        }
        self.change(Change::Samples(samples.into()));
    }
}

fn can_be_written(term: &Restriction) -> bool {
    Restriction::parse_list(&term.expression()).is_ok_and(|read| read == [term.clone()])
}

fn rename_in_lists(renaming: &Renaming, settings: &mut Settings) {
    match &renaming.vocabulary {
        Vocabulary::Roles => {}
        Vocabulary::Markers(code) => {
            let has_corpora = !settings.corpora.is_empty();
            if let Some(language) = settings.languages.iter_mut().find(|language| language.code == *code) {
                rename_in_language(renaming, language, has_corpora);
            }
        }
        Vocabulary::GlossLanguages => rename_or_add(renaming, &mut settings.gloss_languages),
        Vocabulary::Field(name) => {
            if let Some(field) = settings.fields.iter_mut().find(|field| field.name == *name && field.is_closed()) {
                rename_or_add(renaming, &mut field.values);
            }
        }
    }
}

fn rename_or_add<T: AsRef<str> + PartialEq + for<'a> From<&'a str>>(renaming: &Renaming, list: &mut Vec<T>) {
    renaming.in_list(list);
    if list.iter().all(|value| value.as_ref() != renaming.new) {
        list.push(T::from(&renaming.new));
    }
}

fn rename_in_language(renaming: &Renaming, language: &mut Language, has_corpora: bool) {
    let (old, new) = (Marker::from(renaming.old.as_str()), Marker::from(renaming.new.as_str()));
    let function = language.stated_function(&new).or(language.stated_function(&old));
    language.state_function(old.clone(), None);
    language.state_function(new, function);

    // The corpora go on calling it by its old name.
    let stated = &mut language.correspondences;
    if has_corpora && stated.iter().all(|known| known.corpus != old) {
        stated.push(Correspondence { corpus: old.clone(), own: vec![old] });
        stated.sort_by(|a, b| a.corpus.cmp(&b.corpus));
    }

    let pairs = language.distinct_markers.iter_mut().chain(&mut language.directions);
    let lists = [&mut language.markers, &mut language.object_markers, &mut language.instrument_markers];
    let of_corpora = stated.iter_mut().map(|known| &mut known.own);
    for markers in lists.into_iter().chain(pairs.flat_map(|(first, second)| [first, second])).chain(of_corpora) {
        renaming.in_list(markers);
    }
}

fn rename_in_views(renaming: &Renaming, settings: &mut Settings) {
    let holds_it = |column: &ColumnName| match &renaming.vocabulary {
        Vocabulary::Roles => column.own.is_none() && column.heading == "role",
        Vocabulary::Markers(_) => column.own.is_none() && column.heading == "markers",
        Vocabulary::Field(name) => column.is_of_field(name),
        Vocabulary::GlossLanguages => false,
    };
    for view in &mut settings.views {
        for filter in view.rows.filters.iter_mut().filter(|filter| holds_it(&filter.column)) {
            filter.values = filter.values.iter().map(|value| renaming.of(value).into()).collect();
        }
        if renaming.vocabulary == Vocabulary::GlossLanguages {
            for language in view.column_names_mut().filter_map(|column| column.language.as_mut()) {
                *language = renaming.of(language.as_ref()).into();
            }
        }
    }
}

fn renamed_pattern(renaming: &Renaming, pattern: &Pattern) -> Pattern {
    let mut changes: Vec<SlotChange> = pattern.clone().into();
    for markers in changes.iter_mut().flat_map(SlotChange::marker_sets_mut) {
        renaming.in_list(markers);
    }
    changes.into()
}

fn renamed_draft(renaming: &Renaming, draft: &VerbPattern) -> VerbPattern {
    let slot = |slot: &Marker| {
        // The fillers follow a colon, unless that is part of the marker itself.
        let text: &str = slot.as_ref();
        let fillers_start = text.find(':').filter(|_| !renaming.old.contains(':')).unwrap_or(text.len());
        let (alternatives, fillers) = text.split_at(fillers_start);

        let markers = sorted_set(alternatives.split('|').map(|marker| Marker::from(renaming.of(marker))));
        Marker::from(format!("{}{fillers}", marker_text(&markers)).as_str())
    };
    let mut markers: Vec<Marker> = draft.markers.iter().map(slot).collect();
    markers.sort();
    VerbPattern { verb: draft.verb.clone(), markers }
}
