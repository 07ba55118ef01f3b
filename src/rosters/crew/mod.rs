//! Crew roles, which carry permissions, and tags. Together they are a member's traits.

mod api;
mod pages;

pub(super) use pages::{list_page, trait_page};

crate::platform::text_enum! {
    Permission {
        ManageCrew = "manage_crew",
        ManageShifts = "manage_shifts",
        ApproveRequests = "approve_requests",
        CreateGroupChat = "create_group_chat",
        ManageChat = "manage_chat",
        EncryptionAdmin = "encryption_admin",
    }
}

impl Permission {
    pub fn label(self) -> &'static str {
        match self {
            Self::ManageCrew => "Manage roles and tags",
            Self::ManageShifts => "Manage shifts",
            Self::ApproveRequests => "Approve requests",
            Self::CreateGroupChat => "Create group chats",
            Self::ManageChat => "Manage chats",
            Self::EncryptionAdmin => "Encryption admin",
        }
    }
}

cfg_select! {
    feature = "ssr" => {
        mod store;
        pub use store::*;
    }
    _ => {}
}
