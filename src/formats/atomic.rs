//! Writing a file so that it is always whole: the old content or the new.

use super::Error;
use std::fs;
use std::io::{self, Write};
use std::path::Path;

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
    file.persist(&path).map_err(|failure| failure.error)?;
    // Makes the rename durable. Not every system can sync a folder, and the data is safe either way.
    let _ = fs::File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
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
