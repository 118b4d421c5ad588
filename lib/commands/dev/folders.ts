/** Apart from `target` itself, so that a `mvn package` meanwhile neither disturbs it nor ships any of it. */
const BUILD = 'target/dev';

export const DEV_FOLDERS = {
  build: BUILD,
  classes: `${BUILD}/classes`,
  maven: `${BUILD}/maven`,
  /** The Java that only a development server has. */
  workbench: `${BUILD}/workbench`,
  /** The migrations that the development database runs. */
  migrations: `${BUILD}/migrations`,
  trial: `${BUILD}/trial.json`,
  sessionKey: `${BUILD}/session-key`,
  /** How another command reaches the server while it runs. */
  address: `${BUILD}/address.json`,
} as const;
