//! The tabs of a workspace.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TabPosition(pub usize);

/// The tabs of one workspace, with the open one.
pub trait Tabs {
    fn names(&self) -> &'static [&'static str];
    fn position(&self) -> TabPosition;
    fn open(&mut self, position: TabPosition);

    fn show(&mut self, ui: &mut egui::Ui) {
        for (position, name) in self.names().iter().enumerate() {
            let position = TabPosition(position);
            if ui.selectable_label(position == self.position(), *name).clicked() {
                self.open(position);
            }
        }
    }
}

/// Declares a workspace's `Tab`. The first is open at first.
macro_rules! tabs {
    ($first:ident $first_name:literal $(, $tab:ident $name:literal)*) => {
        #[derive(Clone, Copy, Default, PartialEq, Eq)]
        pub enum Tab {
            #[default]
            $first,
            $($tab,)*
        }

        impl crate::ui::view::Tabs for Tab {
            fn names(&self) -> &'static [&'static str] {
                &[$first_name, $($name),*]
            }

            fn position(&self) -> crate::ui::view::TabPosition {
                crate::ui::view::TabPosition(*self as usize)
            }

            fn open(&mut self, position: crate::ui::view::TabPosition) {
                *self = [Self::$first, $(Self::$tab),*].get(position.0).copied().unwrap_or_default();
            }
        }
    };
}
pub(crate) use tabs;
