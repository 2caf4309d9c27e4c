// A pipeline that picks up where it died. In a git repository, run it with --crash, which kills the process in
// step 3, and then without: steps 1 and 2 are loaded, and only 3 and 4 run.
import { createInjector } from 'chili-di';
import { GitMemoModule, Memoizable } from 'chili-di/git-memo';

class PrimeGaps {
  @Memoizable
  sieve(limit: number): Uint8Array {
    console.log('step 1: sieving');
    const isComposite = new Uint8Array(limit).fill(1, 0, 2);
    for (let n = 2; n * n < limit; n++) {
      if (!isComposite[n])
        for (let multiple = n * n; multiple < limit; multiple += n) isComposite[multiple] = 1;
    }
    return isComposite;
  }

  @Memoizable
  primes(limit: number): Uint32Array {
    const isComposite = this.sieve(limit);
    console.log('step 2: listing the primes');
    const primes: number[] = [];
    isComposite.forEach((flag, n) => flag || primes.push(n));
    return Uint32Array.from(primes);
  }

  @Memoizable
  gaps(limit: number): Map<number, number> {
    const primes = this.primes(limit);
    console.log('step 3: counting the gaps');
    if (process.argv.includes('--crash')) process.kill(process.pid, 'SIGKILL');
    const counts = new Map<number, number>();
    primes.subarray(1).forEach((prime, before) => {
      const gap = prime - (primes[before] ?? 0);
      counts.set(gap, (counts.get(gap) ?? 0) + 1);
    });
    return counts;
  }

  @Memoizable
  summary(limit: number): string {
    const gaps = this.gaps(limit);
    console.log('step 4: summing up');
    const [commonest] = [...gaps].reduce((best, entry) => (entry[1] > best[1] ? entry : best));
    return `Below ${limit}, the commonest gap between primes is ${commonest} and the widest is ${Math.max(...gaps.keys())}.`;
  }
}

const injector = createInjector(await GitMemoModule.open());
console.log(injector.getInstance(PrimeGaps).summary(10_000_000));
