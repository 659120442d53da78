# Every key has a default; /usr/lib/pecan/docs/configuration.md lists them.
lab:
  # The test SIMs' keys are public.
  subscribers: 0
