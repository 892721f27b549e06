use super::*;
use std::process::Stdio;

#[test]
fn a_process_killed_while_it_saves_leaves_the_old_file_or_the_new() {
    let desk = Desk::empty();
    let rows =
        (0..300).map(|word| format!("a{word}\t{word}開ける\tが\na{word}\t{word}開ける\tを\nb{word}\t{word}開く\tが\n"));
    desk.write("frames.tsv", &("frame\tverb\tmarkers\n".to_owned() + &rows.collect::<String>()));
    desk.write("verdicts.tsv", "base\tderived\tmapping\tverdict\na0\tb0\t1>0 2>1\tok\n");
    desk.run("import --frames frames.tsv -o lexicon.ron");
    let old = desk.read("lexicon.ron");
    desk.run("judge lexicon.ron verdicts.tsv");
    let (new, mut random, mut outcomes) = (desk.read("lexicon.ron"), fastrand::Rng::with_seed(200), [0, 0]);
    assert!(new != old && desk.read("lexicon.ron.bak") == old);
    for _ in 0..200 {
        let round = Desk::empty();
        round.write("lexicon.ron", &old);
        let mut command = Command::new(env!("CARGO_BIN_EXE_framewright"));
        let mut child = command
            .arg("judge")
            .args([round.path("lexicon.ron"), desk.path("verdicts.tsv")])
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        // Saving has begun once there is a second file.
        while std::fs::read_dir(round.0.path()).unwrap().count() == 1 && child.try_wait().unwrap().is_none() {}
        std::thread::sleep(std::time::Duration::from_micros(random.u64(..100).pow(2) / 2));
        child.kill().and_then(|()| child.wait()).unwrap();
        outcomes[[&old, &new]
            .iter()
            .position(|state| **state == round.read("lexicon.ron"))
            .expect("the file is neither state")] += 1;
    }
    println!("old and new: {outcomes:?}");
}

#[test]
fn merge_fails_only_on_a_conflict_and_leaves_a_file_that_opens() {
    let desk = Desk::with_sample();
    let changed = |name, old, new| desk.write(name, &desk.read("sample.ron").replacen(old, new, 1));
    changed("ours.ron", "\"raise\"", "\"lift\"");
    changed("theirs.ron", "\"decorate\"", "\"adorn\"");
    desk.run("merge sample.ron ours.ron theirs.ron");
    assert!(desk.read("ours.ron").contains("\"lift\"") && desk.read("ours.ron").contains("\"adorn\""));
    changed("theirs.ron", "\"raise\"", "\"hoist\"");
    assert!(desk.attempt("merge sample.ron ours.ron theirs.ron").unwrap_err().contains("1 conflict"));
    assert!(
        desk.rows("check ours.ron")
            .iter()
            .any(|row| row["code"] == "merge-conflict" && row["message"].contains("hoist"))
    );
}
