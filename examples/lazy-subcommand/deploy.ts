// This stands for a module that is slow to import.
console.log('Loading deploy.js');

export class Deploy {
  run(): void {
    console.log('Deployed');
  }
}
