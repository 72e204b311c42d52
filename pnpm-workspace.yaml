packages:
  - packages/*
  - internal/*
  - tools/*
  - examples/*

engineStrict: true
strictPeerDependencies: true
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
  - sharp

catalog:
  "@napi-rs/image": 1.15.0
  "@types/node": 20.19.43
  esbuild: 0.28.2
  fast-check: 4.11.0
  sharp: 0.35.6
  typescript: 5.9.3
  vite: 8.4.2
  vitest: 4.1.12
