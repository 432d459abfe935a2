/** Checks the commands against output recorded from Spark, and fails when a share drops. */
import { spawnSync } from 'node:child_process';

const SHARED = process.argv[2] ?? '../shared';

/** The least percentage of right entries, and the most wrong ones. Raise them with each gain. */
const FLOORS = {
  tutorials: [100, 0],
  scala: [100, 0],
  rdd: [100, 0],
  dataframe: [100, 0],
  dataset: [100, 0],
  functions: [100, 0],
  files: [100, 0],
  'spark-suite': [99.9, 0],
};

for (const [folder, [share, wrong]] of Object.entries(FLOORS)) {
  console.log(`== ${folder}: at least ${share}% right, at most ${wrong} wrong`);
  const args = [
    'check',
    '--min',
    `${share}`,
    '--max-wrong',
    `${wrong}`,
    `${SHARED}/cases/${folder}`,
  ];
  if (spawnSync(`${SHARED}/compare`, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
