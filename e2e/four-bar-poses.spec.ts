import { expect, test } from '@playwright/test';
import { centreOf, drag, dragBy, pointOnGrip, poseLabel } from './support/scene';
import { button, checks, field, openExample, visit } from './support/studio';

test('planar poses are dragged and turned, defects are named, and a pivot is picked', async ({ page }) => {
  await visit(page);
  await openExample(page, 'Five poses in a plane');
  await expect(checks(page)).toContainText('meets 5 poses, in order');
  await page.getByRole('button', { name: /^Candidate 6/ }).click();
  await expect(checks(page)).toContainText('circuit defect');

  await dragBy(page, poseLabel(page, 5), 12, 0);
  await expect(field(page, 'Pose 5 x')).not.toHaveValue('1');
  await expect(field(page, 'Pose 5 angle')).toHaveValue('-32');
  await drag(
    page,
    await pointOnGrip(page, 'Turn about z', 0.4),
    await pointOnGrip(page, 'Turn about z', 0.6),
  );
  await expect(field(page, 'Pose 5 angle')).not.toHaveValue('-32');

  await button(page, 'Remove').click();
  await expect(checks(page)).toContainText('meets 4 poses, in order');
  const before = await field(page, 'Fixed pivot x').inputValue();
  const map = page.getByLabel('Places for the fixed pivot');
  await map.scrollIntoViewIfNeeded();
  const middle = await centreOf(map);
  await drag(page, middle, { x: middle.x + 50, y: middle.y + 40 });
  await expect(field(page, 'Fixed pivot x')).not.toHaveValue(before);
});
