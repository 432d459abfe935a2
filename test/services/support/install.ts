/** Fetches servers into a cache outside the repository, once. */
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { promisify } from 'node:util';

const CACHE = process.env.SPARKLET_SERVICE_CACHE ?? join(homedir(), '.cache', 'sparklet-services');
const SPARK_VERSION = '4.3.0';
const ATTEMPTS = 3;

/** Test files run side by side, and a package manager admits one user at a time. */
async function runInstaller(lock: string, command: string[]): Promise<void> {
  mkdirSync(CACHE, { recursive: true });
  const options = {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    maxBuffer: 1 << 26,
  };
  for (let attempt = 1; ; attempt++) {
    try {
      await promisify(execFile)('flock', [join(CACHE, `${lock}.lock`), ...command], options);
      return;
    } catch (error) {
      const { message, stdout } = error as Error & { stdout?: string };
      if (attempt === ATTEMPTS) throw new Error(`${message}\n${stdout}`);
      await delay(3000 * attempt);
    }
  }
}

async function cached(name: string, fill: (folder: string) => Promise<void>): Promise<string> {
  const folder = join(CACHE, name);
  if (!existsSync(join(folder, 'complete'))) {
    mkdirSync(folder, { recursive: true });
    await fill(folder);
    writeFileSync(join(folder, 'complete'), '');
  }
  return folder;
}

/** Installs a Debian package, unless `isPresent`. */
export async function aptPackage(name: string, isPresent: boolean): Promise<void> {
  if (isPresent) return;
  const apt = ['apt-get', '-o', 'DPkg::Lock::Timeout=120', '-y', '--no-install-recommends'];
  await runInstaller('apt', [...apt, 'update']);
  await runInstaller('apt', [...apt, 'install', name]);
}

/** The class path of these `group:artifact:version` coordinates and all that they need. */
export async function mavenJars(name: string, ...coordinates: string[]): Promise<string> {
  const digest = createHash('sha1').update(coordinates.join()).digest('hex').slice(0, 8);
  const folder = await cached(`${name}-${digest}`, async (folder) => {
    const identity = (coordinate: string): string => {
      const [group, artifact, version] = coordinate.split(':');
      return `<groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>`;
    };
    const needs = coordinates.map((each) => `<dependency>${identity(each)}</dependency>`).join('');
    const project = `<modelVersion>4.0.0</modelVersion>${identity('test:test:1')}`;
    const pom = join(folder, 'pom.xml');
    writeFileSync(pom, `<project>${project}<dependencies>${needs}</dependencies></project>`);
    const copy = [
      'dependency:copy-dependencies',
      '-DincludeScope=runtime',
      '-DoutputDirectory=lib',
    ];
    await runInstaller('maven', ['mvn', '-q', '-B', '-f', pom, ...copy]);
  });
  return join(folder, 'lib', '*');
}

/** A Python environment with these packages; gives its folder. */
export function pythonPackages(name: string, ...packages: string[]): Promise<string> {
  return cached(name, async (folder) => {
    await runInstaller('pip', ['python3', '-m', 'venv', folder]);
    await runInstaller('pip', [join(folder, 'bin', 'pip'), 'install', '-q', ...packages]);
  });
}

/** Apache Spark's folder: SPARK_HOME if that is the reference release, else one from pip. */
export async function sparkHome(): Promise<string> {
  const given = process.env.SPARK_HOME;
  if (given && existsSync(join(given, 'jars', `spark-core_2.13-${SPARK_VERSION}.jar`))) {
    return given;
  }
  const folder = await pythonPackages(`spark-${SPARK_VERSION}`, `pyspark==${SPARK_VERSION}`);
  const [python] = readdirSync(join(folder, 'lib'));
  return join(folder, 'lib', python, 'site-packages', 'pyspark');
}
