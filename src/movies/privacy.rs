//! The sections of Movies' own privacy page.

use crate::platform::Site;

const SECTIONS: [(&str, &str); 8] = [
    (
        "Why we may use your data",
        "Your name, lists and movies: to give you the service that you asked for (performance of a contract). \
         Network addresses: to slow down people who guess at codes (our legitimate interest in security). \
         We show no ads, build no profiles, and do not sell or share personal information.",
    ),
    (
        "What we keep, and for how long",
        "A random id, your display name and color, a hash of your recovery code, the lists that you are on, and \
         the movies that you add or mark: until you delete them, or until a guest has been away for 12 months. \
         We have no address for a guest, so we cannot warn you first. Movies that you added stay on shared lists, \
         without your name.\n\
         Your latest roll, and the words that you typed for it: two days at most.\n\
         Your network address, in counts of requests and wrong codes: two hours at most.\n\
         Our logs name the pages asked for, but not who asked. The web server in front of this site may log \
         network addresses, and backups may outlast a deletion: ask us for how long.",
    ),
    (
        "Who else receives it",
        "The people on a list see your name, your color, what you add and what you roll. Where this site uses \
         TMDB, our server sends it the titles that you search for or import, without saying who you are, and your \
         browser fetches posters from it, which shows it your network address. A trailer opens on YouTube, under \
         YouTube's own policy. No analytics or error-tracking service receives anything.",
    ),
    (
        "International transfers",
        "Your data stays on this site's server. TMDB and YouTube are in the United States, and receive only what \
         is described above, which is needed to show you the posters and trailers that you ask for.",
    ),
    (
        "Your rights",
        "Access and portability: download your data from your Movies settings, and any list as a CSV file.\n\
         Correction: change your name there, or in your profile if you are a member.\n\
         Erasure: delete your data there, at once and for good.\n\
         To object to a use or to restrict it, contact us. You may also complain to your data protection \
         authority. Using these rights never changes how we treat you.",
    ),
    (
        "Children",
        "Movies is not for children under 13, or under 16 where the law sets that age. If a child has used it, \
         tell us and we will delete their data.",
    ),
    (
        "Cookies and storage on your device",
        "One cookie keeps you signed in. Others briefly carry a new recovery code, a visitor's roll or a short \
         message to the next page. Your browser keeps a copy of the lists that you open, for reading offline, \
         until you sign out. We use no local storage and no trackers.",
    ),
    (
        "Changes to this page",
        "We cannot write to guests, so changes are published here. Look again whenever the site offers you a new \
         version.",
    ),
];

pub fn sections(site: &Site) -> Vec<(String, String)> {
    let controller = format!(
        "Whoever runs {} is the controller of your data. {}",
        site.profile.name,
        site.profile.contact_line(),
    );
    let rest = SECTIONS.map(|(heading, text)| (heading.into(), text.into()));
    [("Who is responsible".into(), controller)].into_iter().chain(rest).collect()
}
