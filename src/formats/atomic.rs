//! Writing a file so that it is always whole: the old content or the new.

use super::Error;
use super::diagnostic::is_held;
use std::fs;
use std::io::{self, Write};
use std::path::Path;
use std::time::Duration;
use tempfile::NamedTempFile;

/// A virus scanner or a program that syncs folders lets go of a file within this many waits.
const WAITS_FOR_HOLDER: usize = 10;
const WAIT: Duration = Duration::from_millis(100);

pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    stream_atomically(path, |out: &mut dyn Write| out.write_all(bytes))
}

/// For content that is too large to hold twice.
pub fn stream_atomically(path: &Path, content: impl Content) -> Result<(), Error> {
    replace(path, content, path, |_| Ok(())).map_err(|error| Error::io(path, "write", &error))
}

pub trait Content: FnOnce(&mut dyn Write) -> io::Result<()> {}
impl<F: FnOnce(&mut dyn Write) -> io::Result<()>> Content for F {}

/// It is no more readable to others than the file itself.
pub fn write_backup(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    let backup = path.with_added_extension("bak");
    replace(&backup, |out: &mut dyn Write| out.write_all(bytes), path, |_| Ok(()))
        .map_err(|error| Error::io(&backup, "write", &error))
}

/// Takes the permissions of `model`. `before` is called with the name of each step, so that a test can fail it.
fn replace(
    path: &Path,
    content: impl Content,
    model: &Path,
    before: impl Fn(&str) -> io::Result<()>,
) -> io::Result<()> {
    // Through a link, the file that it points to is replaced and the link stays.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let old = fs::metadata(model).ok();
    match &old {
        // A device or a pipe is written to, not replaced.
        Some(old) if !old.is_file() => return content(&mut fs::File::create(&path)?),
        Some(old) if old.permissions().readonly() => return Err(io::Error::other("the file is read-only")),
        _ => {}
    }

    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    before("create")?;
    let mut file =
        tempfile::Builder::new().prefix(".framewright-").make_in(folder, |path| fs::File::create_new(path))?;
    if let Some(old) = old {
        file.as_file().set_permissions(old.permissions())?;
    }

    before("write")?;
    let mut out = io::BufWriter::with_capacity(1 << 16, file.as_file_mut());
    content(&mut out)?;
    out.into_inner()?;

    before("sync")?;
    file.as_file().sync_all()?;

    before("rename")?;
    rename_when_free(file, &path)?;
    // Makes the rename durable. Not every system can sync a folder, and the data is safe either way.
    let _ = fs::File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}

/// Windows does not replace a file that another program has open, and calls that a denial of access.
fn rename_when_free(mut file: NamedTempFile, path: &Path) -> io::Result<()> {
    for _ in 0..WAITS_FOR_HOLDER {
        let Err(failure) = file.persist(path) else { return Ok(()) };
        let is_denied = cfg!(windows) && failure.error.kind() == io::ErrorKind::PermissionDenied;
        if !is_denied && !is_held(&failure.error) {
            return Err(failure.error);
        }
        file = failure.file;
        std::thread::sleep(WAIT);
    }
    Err(io::Error::other("another program has it open, or it is protected. Close it there, or choose another name"))
}

#[test]
fn a_failure_at_any_step_leaves_the_old_file_and_nothing_else() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("file");
    fs::write(&path, "old").unwrap();
    for failing in ["create", "write", "sync", "rename"] {
        assert!(
            replace(
                &path,
                |out: &mut dyn Write| out.write_all(b"new"),
                &path,
                |step| if step == failing { Err(io::ErrorKind::StorageFull.into()) } else { Ok(()) }
            )
            .is_err()
        );
        assert_eq!((fs::read(&path).unwrap(), fs::read_dir(folder.path()).unwrap().count()), (b"old".to_vec(), 1));
    }
}
