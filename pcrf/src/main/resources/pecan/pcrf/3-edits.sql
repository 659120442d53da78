-- Named rules that were made or changed at run time, each as JSON. One hides the configured rule of its name.
CREATE TABLE edited_rules (
    name TEXT PRIMARY KEY,
    rule TEXT NOT NULL
) STRICT, WITHOUT ROWID;

-- Likewise the rules of profiles, as a JSON array of names.
CREATE TABLE edited_profiles (
    name  TEXT PRIMARY KEY,
    rules TEXT NOT NULL
) STRICT, WITHOUT ROWID;
