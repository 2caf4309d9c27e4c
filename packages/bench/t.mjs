const t=async(n,f)=>{const s=performance.now();await f();process.stdout.write(n+' '+(performance.now()-s).toFixed(0)+'  ')};
await t('inversify',()=>import('inversify'));await t('lru',()=>import('lru-cache'));await t('crypto',()=>import('node:crypto'));await t('inject',()=>import('chili-di/inject'));let c;await t('chili',async()=>c=await import('chili-di'));
await t('call',()=>{class R{p(x){return x}};c.annotate(R,'p',c.Memoize({size:3}));c.createInjector(new c.ChiliModule()).getInstance(R).p(1)});console.log()
