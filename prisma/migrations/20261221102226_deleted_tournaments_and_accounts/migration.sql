-- DropForeignKey
ALTER TABLE "SolveJob" DROP CONSTRAINT "SolveJob_requestedById_fkey";

-- AlterTable
ALTER TABLE "Invitation" ADD COLUMN     "tokenId" UUID;

-- AlterTable
ALTER TABLE "SolveJob" ALTER COLUMN "requestedById" DROP NOT NULL;

-- AlterTable
ALTER TABLE "Tournament" ADD COLUMN     "deletedAt" TIMESTAMPTZ(3);

-- CreateIndex
CREATE INDEX "Invitation_tokenId_idx" ON "Invitation"("tokenId");

-- CreateIndex
CREATE INDEX "Tournament_deletedAt_idx" ON "Tournament"("deletedAt");

-- AddForeignKey
ALTER TABLE "Invitation" ADD CONSTRAINT "Invitation_tokenId_fkey" FOREIGN KEY ("tokenId") REFERENCES "Token"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SolveJob" ADD CONSTRAINT "SolveJob_requestedById_fkey" FOREIGN KEY ("requestedById") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;
