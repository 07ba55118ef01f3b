//! Adding properties, locations and job roles. `moderation::entries` changes and removes them.

#[cfg(feature = "ssr")]
mod import;

use super::BACK;
use crate::{
    platform::{Done, Query, Result, Upload},
    ui::prelude::*,
};
use serde::{Deserialize, Serialize};
#[cfg(feature = "ssr")]
use {
    super::enter,
    crate::{
        accounts::proficiencies::catalog,
        moderation::entries::store::{self, Wanted},
        platform::{Error, text::count},
    },
};

#[derive(Clone, Serialize, Deserialize)]
pub struct Catalog {
    search: String,
    rows: Rows,
    properties: Vec<Choice>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Addition {
    /// `property`, `job_role`, or the id of the property that a location is in.
    what: String,
    name: String,
    file: Upload,
}

#[server(endpoint = "admin/catalog")]
async fn read_catalog(query: Query) -> Result<Catalog> {
    let (site, _) = enter()?;
    let search = query.get("q");
    let rows = store::rows(&site, Wanted::Matching(&search), &query.get("after")).await?;
    Ok(Catalog { search, rows, properties: catalog::properties(&site.db).await? })
}

#[server(endpoint = "admin/add_entry")]
async fn add_entry(form: Addition) -> Result<Done> {
    let (site, me) = enter()?;
    let name = catalog::parse_name(&form.name).map_err(|message| Error::field("name", message))?;
    let mut tx = site.begin().await?;
    tx.lock("catalog").await?;
    let entry = match (form.what.as_str(), form.what.parse()) {
        ("property", _) => catalog::add_property(&mut tx, &name).await?,
        ("job_role", _) => catalog::add_job_role(&mut tx, &name, None).await?,
        (_, Ok(property)) => catalog::add_location(&mut tx, property, &name, None).await?,
        _ => return Err(Error::field("what", "Choose what to add.")),
    };
    if !entry.is_new {
        return Err(Error::field("name", "That name is on the list already."));
    }
    me.audit(&mut tx, "entry_added", None, &name).await?;
    tx.commit().await?;
    Ok(Done::stay().saying(format!("Added “{name}”.")))
}

#[server(endpoint = "admin/import_catalog")]
async fn import_catalog(form: Addition) -> Result<Done> {
    let (site, me) = enter()?;
    let lines = import::read(&form.file.bytes()).map_err(|message| Error::field("file", message))?;
    let mut tx = site.begin().await?;
    tx.lock("catalog").await?;
    let added = count(import::add(&mut tx, &lines).await?, "new entry", "new entries");
    me.audit(&mut tx, "catalog_imported", None, &added).await?;
    tx.commit().await?;
    Ok(Done::stay().saying(format!("Imported {added}.")))
}

pub fn page() -> AnyView {
    load(|at| read_catalog(at.query), catalog)
}

fn catalog(Catalog { search, rows, properties }: Catalog) -> AnyView {
    let locations = properties
        .into_iter()
        .map(|property| Choice::new(property.value, format!("A location in {}", property.label)));
    let choices = locations
        .chain([Choice::new("job_role", "A job role"), Choice::new("property", "A property")])
        .collect();
    view! {
        <Heading title="Places and job roles" back=BACK />
        <div class="actions">
            <Disclosure label="Add one">
                <Form action=AddEntry::PATH>
                    <Select name="what" label="What" choices />
                    <Field name="name" label="Its name" />
                    <Submit label="Add" />
                </Form>
            </Disclosure>
            <Disclosure label="Import a CSV file">
                <Form action=ImportCatalog::PATH upload=true>
                    <Field name="file" label="File" kind="file" hint="Its first row names the columns: Property, Location, Job role. Up to 5,000 rows and 1 MB. Names already here are skipped." />
                    <Submit label="Import" />
                </Form>
            </Disclosure>
        </div>
        <Search label="Find an entry" value=search />
        <RowList rows link="/moderation/entries/" empty="Nothing matches. Add it above." />
    }
    .into_any()
}
