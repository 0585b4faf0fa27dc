CREATE TABLE public.flags (
    id text NOT NULL,
    player text NOT NULL,
    puzzle_id text NOT NULL,
    label text NOT NULL,
    origin text NOT NULL,
    word text NOT NULL,
    is_member integer NOT NULL,
    note text NOT NULL,
    created_at double precision NOT NULL
);
CREATE TABLE public.games (
    id text NOT NULL,
    player text NOT NULL,
    puzzle_id text NOT NULL,
    labels text NOT NULL,
    title text,
    daily_date text,
    counts integer NOT NULL,
    status text NOT NULL,
    level text NOT NULL,
    elapsed_ms double precision NOT NULL,
    bitten text NOT NULL,
    revision integer NOT NULL,
    started_at double precision NOT NULL,
    moved_at double precision NOT NULL,
    finished_at double precision,
    progress text NOT NULL,
    puzzle text NOT NULL
);
CREATE TABLE public.kysely_migration (
    name character varying(255) NOT NULL,
    "timestamp" character varying(255) NOT NULL
);
CREATE TABLE public.kysely_migration_lock (
    id character varying(255) NOT NULL,
    is_locked integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.locks (
    id text NOT NULL,
    taken_at double precision NOT NULL
);
CREATE TABLE public.puzzles (
    id text NOT NULL,
    puzzle text NOT NULL,
    daily_date text,
    title text,
    maker text,
    created_at double precision NOT NULL
);
CREATE TABLE public.transfers (
    id text NOT NULL,
    player text NOT NULL,
    expires_at double precision NOT NULL
);
INSERT INTO public.flags VALUES ('apcgGJnTJiRjRXig8LGtzRu8WQ', 'apcgAaaKSV1SSDyh-PvPlcEbuw', 'apcgzS2-FwgTSd2xbfsu4vi3gQ', 'A very funny person or thing', 'theme', '', 0, 'Too easy', 1797869962454);
INSERT INTO public.games VALUES ('apcg_gHJ2wb8Rs25MNHCGRTk1Q', 'apcgAaaKSV1SSDyh-PvPlcEbuw', 'apcgzS2-FwgTSd2xbfsu4vi3gQ', '["A very funny person or thing","They can be shaken","___COAT"]', NULL, '2026-12-21', 1, 'won', 'normal', 34, '[]', 1, 1797869962394, 1797869962428, 1797869962428, '{"status":"won","level":"normal","startLevel":"normal","livesLeft":4,"guesses":[{"words":["laugh","scream","hoot","card"],"verdict":"correct"},{"words":["habit","tambourine","rattle","dice"],"verdict":"correct"},{"words":["turn","waist","fur","top"],"verdict":"correct"}],"solved":[0,1,2],"bankedMs":34,"runningSince":null}', '{"categories":[{"label":"A very funny person or thing","kind":"synonyms","origin":"theme","words":["laugh","scream","hoot","card"]},{"label":"They can be shaken","kind":"sideways","origin":"theme","words":["habit","tambourine","rattle","dice"]},{"label":"___COAT","kind":"compound","origin":"mined","words":["turn","waist","fur","top"]}],"herrings":["board","token","puzzle","doll"],"traps":[{"type":"false-group","label":"Packed in with a tabletop game","herrings":["board","token"],"words":["card","dice"]},{"type":"false-group","label":"Classic toys","herrings":["puzzle","doll"],"words":["rattle","top"]}],"difficulty":4,"tiles":["hoot","token","waist","habit","dice","board","top","laugh","tambourine","puzzle","turn","fur","doll","card","scream","rattle"]}');
INSERT INTO public.games VALUES ('apcgmKVPOfi6QBWKwsYnTGqY0A', 'apcgAaaKSV1SSDyh-PvPlcEbuw', 'apcggLFsM6jcTx64xbC1f3bQug', '["Flat shapes","Board games, when capitalized","Fabrics missing their first letter"]', NULL, NULL, 1, 'paused', 'normal', 12, '[]', 2, 1797869962467, 1797869962479, NULL, '{"status":"paused","level":"normal","startLevel":"normal","livesLeft":4,"guesses":[{"words":["pentagon","triangle","diamond","square"],"verdict":"correct"}],"solved":[0],"bankedMs":12,"runningSince":null}', '{"categories":[{"label":"Flat shapes","kind":"kinds","origin":"theme","words":["pentagon","triangle","diamond","square"]},{"label":"Board games, when capitalized","kind":"sideways","origin":"theme","words":["trouble","operation","life","clue"]},{"label":"Fabrics missing their first letter","kind":"wordplay","origin":"mined","words":["ilk","laid","weed","ace"]}],"herrings":["across","down","queen","king"],"traps":[{"type":"false-group","label":"Crossword words","herrings":["across","down"],"words":["square","clue"]},{"type":"false-group","label":"In a deck of cards","herrings":["queen","king"],"words":["diamond","ace"]}],"difficulty":4,"tiles":["queen","weed","clue","operation","square","trouble","ace","down","ilk","pentagon","laid","king","triangle","diamond","across","life"]}');
INSERT INTO public.kysely_migration VALUES ('001-first-tables', '2026-12-21T16:19:23.956Z');
INSERT INTO public.kysely_migration_lock VALUES ('migration_lock', 0);
INSERT INTO public.locks VALUES ('opened', 1797869963960);
INSERT INTO public.puzzles VALUES ('apcgKoYFmJtQRhyBYu9Tc7cwtw', '{"categories":[{"label":"Trees","words":["oak","elm","ash","fir"],"kind":"theme","origin":"theme"},{"label":"Metals","words":["tin","zinc","iron","gold"],"kind":"theme","origin":"theme"},{"label":"Fish","words":["cod","eel","ray","gar"],"kind":"theme","origin":"theme"}],"herrings":["red","blue","pink","gray"],"traps":[],"difficulty":1,"tiles":["pink","oak","ash","tin","iron","fir","eel","blue","zinc","elm","gold","cod","gray","gar","ray","red"]}', NULL, 'Seasons 春', 'apcgAaaKSV1SSDyh-PvPlcEbuw', 1797869962487);
INSERT INTO public.puzzles VALUES ('apcgzS2-FwgTSd2xbfsu4vi3gQ', '{"categories":[{"label":"A very funny person or thing","kind":"synonyms","origin":"theme","words":["laugh","scream","hoot","card"]},{"label":"They can be shaken","kind":"sideways","origin":"theme","words":["habit","tambourine","rattle","dice"]},{"label":"___COAT","kind":"compound","origin":"mined","words":["turn","waist","fur","top"]}],"herrings":["board","token","puzzle","doll"],"traps":[{"type":"false-group","label":"Packed in with a tabletop game","herrings":["board","token"],"words":["card","dice"]},{"type":"false-group","label":"Classic toys","herrings":["puzzle","doll"],"words":["rattle","top"]}],"difficulty":4,"tiles":["hoot","token","waist","habit","dice","board","top","laugh","tambourine","puzzle","turn","fur","doll","card","scream","rattle"]}', '2026-12-21', NULL, NULL, 1797869962357);
INSERT INTO public.transfers VALUES ('RFZRGCK2KPWV', 'apcgAaaKSV1SSDyh-PvPlcEbuw', 1797873562493);
ALTER TABLE ONLY public.flags
    ADD CONSTRAINT flags_once UNIQUE (player, puzzle_id, label, word);
ALTER TABLE ONLY public.flags
    ADD CONSTRAINT flags_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.games
    ADD CONSTRAINT games_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.kysely_migration_lock
    ADD CONSTRAINT kysely_migration_lock_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.kysely_migration
    ADD CONSTRAINT kysely_migration_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.locks
    ADD CONSTRAINT locks_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.puzzles
    ADD CONSTRAINT puzzles_daily_date_key UNIQUE (daily_date);
ALTER TABLE ONLY public.puzzles
    ADD CONSTRAINT puzzles_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.transfers
    ADD CONSTRAINT transfers_pkey PRIMARY KEY (id);
CREATE INDEX games_by_player ON public.games USING btree (player, started_at);
CREATE INDEX games_by_puzzle ON public.games USING btree (puzzle_id);
CREATE UNIQUE INDEX games_one_daily ON public.games USING btree (player, daily_date) WHERE (daily_date IS NOT NULL);
CREATE INDEX games_unfinished ON public.games USING btree (started_at) WHERE (finished_at IS NULL);
