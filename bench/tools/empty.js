console.log('week 3 for web');
