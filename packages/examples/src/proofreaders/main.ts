import { format, parseCount, runProgram } from '../program.js';
import { exponential, seededRandom } from '../random.js';
import { share } from './share.js';

await runProgram('proofreaders [chapters] [readers]', ([chapterCount = '120', team = '4']) => {
  const random = seededRandom(2024);
  const length = parseCount('The number of chapters', chapterCount);
  const chapters = Array.from({ length }, () => 3 + Math.round(exponential(20, random)));
  const readers = share(chapters, parseCount('The number of readers', team));

  const total = chapters.reduce((sum, pages) => sum + pages);
  console.log(`${format(length)} chapters, ${format(total)} pages in all\n`);
  console.log('Reader  Chapters   Pages  Longest chapters');
  for (const { number, chapters, pages } of readers) {
    const counts = format(chapters.length).padStart(10) + format(pages).padStart(8);
    console.log(`${String(number).padStart(6)}${counts}  ${chapters.slice(0, 5).join(', ')}`);
  }
});
