-- The number of the first record of the same bearer, which names the bearer's accounting session.
ALTER TABLE record ADD COLUMN first_of_bearer INTEGER;
