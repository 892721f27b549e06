//! A Windows program with a window starts without a console.

use windows_sys::Win32::Foundation::INVALID_HANDLE_VALUE;
use windows_sys::Win32::System::Console::{
    ATTACH_PARENT_PROCESS, AttachConsole, GetStdHandle, STD_ERROR_HANDLE, STD_INPUT_HANDLE, STD_OUTPUT_HANDLE,
    SetStdHandle,
};

/// Prints from now on to the console that started the program, if one did.
pub fn attach_console() {
    // SAFETY: these calls take no pointers, and the handles that are set are the ones that the process was given.
    unsafe {
        let streams = [STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, STD_ERROR_HANDLE];
        let given = streams.map(|stream| GetStdHandle(stream));
        AttachConsole(ATTACH_PARENT_PROCESS);
        // Attaching may replace a stream that was sent to a file or a pipe.
        for (stream, handle) in streams.into_iter().zip(given) {
            if !handle.is_null() && handle != INVALID_HANDLE_VALUE {
                SetStdHandle(stream, handle);
            }
        }
    }
}

/// Started by a double click, the program has nowhere to print why its window did not open.
#[cfg(feature = "gui")]
pub fn show_if_unseen(failure: &str) {
    // SAFETY: it only reads a field of the process.
    let errors = unsafe { GetStdHandle(STD_ERROR_HANDLE) };
    if errors.is_null() || errors == INVALID_HANDLE_VALUE {
        let dialog = rfd::MessageDialog::new().set_level(rfd::MessageLevel::Error).set_title("Framewright");
        dialog.set_description(failure).show();
    }
}
