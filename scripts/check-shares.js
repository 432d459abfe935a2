/** Checks the commands against output recorded from Spark, and fails when a share drops. */
import { spawnSync } from 'node:child_process';

const SHARED = process.argv[2] ?? '../shared';

/** The least percentage of right entries, and the most wrong ones. Raise them with each gain. */
const FLOORS = {
  tutorials: [100, 0],
  scala: [98, 0],
  rdd: [98, 0],
  dataframe: [98, 0],
  dataset: [98, 0],
  functions: [98, 0],
  files: [98, 0],
  'spark-suite': [92, 0],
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
